# shellcheck shell=sh
# Builds all the Go programs into one runner, each as a package of its own.
set -e
printf 'module corpus\ngo 1.19\n' > go.mod
echo 'package main' > programs.go
for job in job*; do
    { sed "s/^package main/package $job/" "$job/source"; echo 'func Main() { main() }'; } > "$job/program.go"
    echo "import \"corpus/$job\"" >> programs.go
done
for job in job*; do
    echo "func init() { programs[\"$job\"] = $job.Main }" >> programs.go
done
cp "$(dirname "$0")/runner.go" .
go build -trimpath -buildvcs=false -o runner .

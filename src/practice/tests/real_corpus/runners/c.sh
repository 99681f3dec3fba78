# shellcheck shell=sh
# Links all the C programs into one runner. Each keeps its names to itself, but for its `main`.
set -e
compile() {
    gcc -w -fsanitize=address,undefined,bounds-strict -fno-sanitize-recover=all "$@"
}
for job in job*; do
    compile -c -x c "$job/source" -o "$job.o"
    objcopy --redefine-sym main="$job" --keep-global-symbol="$job" "$job.o"
    echo "int $job(void); if (!strcmp(name, \"$job\")) $job();" >> calls.h
done
compile -I. "$(dirname "$0")/runner.c" job*.o -o runner

# shellcheck shell=sh
# Compiles all the Java programs in one run of javac, each in a package of its own.
set -e
for job in job*; do
    # A public class would need a file of its own name.
    { printf 'package %s; ' "$job"; sed 's/^public class /class /' "$job/source"; } > "$job/Main.java"
done
javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -encoding UTF-8 -d . "$(dirname "$0")/Runner.java" job*/Main.java

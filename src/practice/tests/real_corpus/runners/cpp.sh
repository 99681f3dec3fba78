# shellcheck shell=sh
# Compiles all the C++ programs as one file, because reading the headers takes most of the time.
# Each program has a namespace, in which its own `#include` lines find nothing left to do.
set -e
{
    printf '#include <%s>\n' bits/stdc++.h assert.h ctype.h limits.h math.h stdio.h stdlib.h string.h time.h
    for job in job*; do
        echo "namespace $job {"
        # Only the real `main` may end without a `return`. `-fpermissive` lets this one have it or not.
        sed 's/int main(/void main(/' "$job/source"
        echo "}"
        sed -n 's/^#define \([A-Za-z_0-9]*\).*/#undef \1/p' "$job/source"
        echo "if (!strcmp(name, \"$job\")) $job::main();" >> calls.h
    done
    cat "$(dirname "$0")/runner.c"
} > all.cpp
g++ -std=c++17 -w -fpermissive -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined,bounds-strict \
    -fno-sanitize-recover=all all.cpp -o runner

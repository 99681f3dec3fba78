// The runner for Go. It starts itself again for each case, which then has fresh globals.
package main

import (
	"io"
	"os"
	"os/exec"
	"strings"
)

var programs = map[string]func(){}

func main() {
	if len(os.Args) > 2 {
		programs[os.Args[1]]()
		return
	}
	cases, _ := io.ReadAll(os.Stdin)
	for _, input := range strings.Split(strings.TrimSuffix(string(cases), "\f"), "\f") {
		run := exec.Command(os.Args[0], os.Args[1], "once")
		run.Stdin, run.Stdout = strings.NewReader(input), os.Stdout
		if run.Run() != nil {
			os.Stdout.WriteString("\a")
		}
		os.Stdout.WriteString("\f")
	}
}

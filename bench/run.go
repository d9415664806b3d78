package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A bench builds and runs the programs that are compared.
type bench struct {
	dir     string
	arcs    int
	rootcut string
}

func newBench(dir string, arcs int) *bench {
	b := &bench{dir, arcs, filepath.Join(dir, "rootcut")}
	build("go", "build", "-o", b.rootcut, "./cmd/rootcut")
	return b
}

func build(name string, args ...string) {
	if out, err := exec.Command(name, args...).CombinedOutput(); err != nil {
		check(fmt.Errorf("%s: %w\n%srun this from the top of the checkout, with g++ and LEMON (Debian: liblemon-dev) installed", name, err, out))
	}
}

// driver returns the path of a LEMON driver, which it builds on first use.
func (b *bench) driver(name string) string {
	path := filepath.Join(b.dir, name)
	if _, err := os.Stat(path); err != nil {
		build("g++", "-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-w", "-o", path, "bench/peers/"+name+".cc")
	}
	return path
}

// graph writes a graph over the last one. Another process makes it, because a child's
// peak memory is reported as at least its parent's.
func (b *bench) graph(family string, arcs int) string {
	f := must(os.Create(filepath.Join(b.dir, "graph.gr")))
	cmd := exec.Command(must(os.Executable()), "generate", family, strconv.Itoa(arcs))
	cmd.Stdout, cmd.Stderr = f, os.Stderr
	check(cmd.Run())
	check(f.Sync()) // so that writing it back does not disturb a measurement
	check(f.Close())
	return f.Name()
}

// A result is one run. Its value is "" if it ran out of time.
type result struct {
	value             string
	read, solve, wall float64 // seconds
	bytes             int64   // peak memory
	arcs              int
}

// peer runs a driver, which prints its value, perhaps its reading time, and its solving time.
func peer(limit time.Duration, name string, args ...string) result {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if ctx.Err() != nil {
		return result{solve: limit.Seconds()}
	}
	fields := strings.Fields(string(must(out, err)))
	r := result{value: fields[0], solve: must(strconv.ParseFloat(fields[len(fields)-1], 64))}
	if len(fields) == 3 {
		r.read = must(strconv.ParseFloat(fields[1], 64))
	}
	return r
}

func (b *bench) lemon(file string) result { return peer(24*time.Hour, b.driver("lemon_mincut"), file) }

// ends keeps the start and the end of an answer, whose sides may have millions of names.
type ends struct{ start, end []byte }

func (e *ends) Write(p []byte) (int, error) {
	const keep = 4096
	e.start = append(e.start, p[:min(len(p), keep-len(e.start))]...)
	e.end = append(e.end, p[max(0, len(p)-keep):]...)
	e.end = slices.Delete(e.end, 0, max(0, len(e.end)-keep))
	return len(p), nil
}

func (e *ends) field(name string) string {
	found := regexp.MustCompile(`"` + name + `": ([\d.e+-]+)`).FindSubmatch(slices.Concat(e.start, e.end))
	if found == nil {
		check(fmt.Errorf("no %s in %.200s", name, e.start))
	}
	return string(found[1])
}

// stoppedEarly is rootcut's exit status after a --timeout.
const stoppedEarly = 3

// once runs rootcut.
func (b *bench) once(args ...string) result {
	var out ends
	cmd := exec.Command(b.rootcut, append(args, "--json")...)
	cmd.Stdout, cmd.Stderr = &out, os.Stderr
	start := time.Now()
	err := cmd.Run()
	wall := time.Since(start).Seconds()
	if err != nil && cmd.ProcessState.ExitCode() == stoppedEarly {
		return result{}
	}
	check(err)
	seconds := func(name string) float64 { return must(strconv.ParseFloat(out.field(name), 64)) }
	return result{out.field("value"), seconds("read"), seconds("solve"), wall, peakMemory(cmd.ProcessState), must(strconv.Atoi(out.field("arcs")))}
}

// ours runs each command line in turn, for several rounds, and returns the medians.
func (b *bench) ours(rounds int, lines ...[]string) []result {
	all := make([][]result, len(lines))
	for range rounds {
		for i, args := range lines {
			all[i] = append(all[i], b.once(args...))
		}
	}
	var medians []result
	for _, runs := range all {
		medians = append(medians, median(runs))
	}
	return medians
}

// median returns the median of each time, and the largest memory. The values must agree.
func median(runs []result) result {
	m := runs[0]
	var read, solve, wall []float64
	for _, r := range runs {
		agree("two runs", m, r)
		read, solve, wall, m.bytes = append(read, r.read), append(solve, r.solve), append(wall, r.wall), max(m.bytes, r.bytes)
	}
	middle := func(x []float64) float64 { slices.Sort(x); return x[len(x)/2] }
	m.read, m.solve, m.wall = middle(read), middle(solve), middle(wall)
	return m
}

func agree(what string, a, b result) {
	if a.value != b.value {
		check(fmt.Errorf("%s: the values %s and %s differ", what, a.value, b.value))
	}
}

func within(what string, exact, approximate result, epsilon float64) {
	least, value := must(strconv.ParseFloat(exact.value, 64)), must(strconv.ParseFloat(approximate.value, 64))
	if value < least || value > least*(1+epsilon) {
		check(fmt.Errorf("%s: %v is not within a factor 1+%v of %v", what, value, epsilon, least))
	}
}

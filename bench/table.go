package main

import (
	"fmt"
	"math"
	"strings"
)

// Cells of these types are formatted, and ratios are summed up.
type (
	seconds float64
	ratio   struct {
		times       float64
		over        bool    // the peer ran out of time
		least, most float64 // the goal, unless 0
	}
)

// versus returns how many times as long the first took.
func versus(a, b result) ratio { return ratio{times: a.solve / b.solve, over: a.value == ""} }

func (r ratio) atLeast(x float64) ratio { r.least = x; return r }
func (r ratio) atMost(x float64) ratio  { r.most = x; return r }

func (r ratio) String() string {
	text := digits(r.times) + "×" + missed(r.times < r.least || r.most > 0 && r.times > r.most)
	if r.over {
		return "over " + text
	}
	return text
}

func (s seconds) String() string { return digits(float64(s)) }

// missed marks a figure that is outside its goal. That fails nothing, since times vary.
func missed(is bool) string {
	if is {
		return " (missed)"
	}
	return ""
}

// digits writes x with three significant digits, or whole if it has more.
func digits(x float64) string {
	return fmt.Sprintf("%.*f", max(0, 2-int(math.Floor(math.Log10(x)))), x)
}

// A table prints itself in Markdown, row by row.
type table struct {
	heading string    // until the first row
	ratios  [][]ratio // by column
}

func newTable(headings ...string) *table {
	heading := fmt.Sprintf("\n| %s |\n|---|%s\n", strings.Join(headings, " | "), strings.Repeat("--:|", len(headings)-1))
	return &table{heading, make([][]ratio, len(headings))}
}

func (t *table) row(cells ...any) {
	fmt.Print(t.heading)
	t.heading = ""
	for i, cell := range cells {
		if r, ok := cell.(ratio); ok {
			t.ratios[i] = append(t.ratios[i], r)
		}
		fmt.Printf("| %v ", cell)
	}
	fmt.Println("|")
}

// sumUp ends the table with the geometric mean and the range of each column of ratios.
func (t *table) sumUp() {
	if t.heading != "" {
		return
	}
	means, ranges := "| **Geometric mean** |", "| Range |"
	for _, column := range t.ratios[1:] {
		if column == nil {
			means, ranges = means+" |", ranges+" |"
			continue
		}
		mean, least, most := ratio{times: 1}, math.Inf(1), 0.0
		for _, r := range column {
			mean.times, mean.over = mean.times*math.Pow(r.times, 1/float64(len(column))), mean.over || r.over
			least, most = min(least, r.times), max(most, r.times)
		}
		means, ranges = means+fmt.Sprintf(" **%v** |", mean), ranges+fmt.Sprintf(" %s to %s |", digits(least), digits(most))
	}
	fmt.Printf("%s\n%s\n", means, ranges)
}

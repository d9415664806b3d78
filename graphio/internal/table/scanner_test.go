package table

import (
	"encoding/csv"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rootcut/rootcut/graphio/internal/text"
)

func TestScannerReadsWhatPackageCSVWrites(t *testing.T) {
	const seed = 1
	rng := rand.New(rand.NewPCG(seed, 0))
	for _, delimiter := range []byte{',', ';', '\t', Spaces} {
		rows := make([][]string, 300)
		for i := range rows {
			for range 1 + rng.IntN(4) {
				cell := "<"
				for range rng.IntN(4) {
					cell += []string{`"`, "\n", "é", "#", string(delimiter)}[rng.IntN(5)]
				}
				rows[i] = append(rows[i], cell+">")
			}
		}
		var out strings.Builder
		writer := csv.NewWriter(&out)
		writer.Comma = rune(delimiter)
		if err := writer.WriteAll(rows); err != nil {
			t.Fatal(err)
		}
		s := Scanner{Delimiter: delimiter, Rest: text.Block{Text: []byte(out.String()), Line: 1}}
		line := 1
		for _, row := range rows {
			if !s.Scan() || s.Row.Line != line || !slices.EqualFunc(s.Cells, row, func(a []byte, b string) bool { return string(a) == b }) {
				t.Fatalf("seed %d: got %q on line %d and error %v, want %q on line %d", seed, s.Cells, s.Row.Line, s.Err, row, line)
			}
			line += 1 + strings.Count(strings.Join(row, ""), "\n")
		}
	}
}

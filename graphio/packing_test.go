package graphio_test

import (
	"encoding/binary"
	"encoding/hex"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rootcut/rootcut/graphio"
)

func TestArchives(t *testing.T) {
	whole := archive(t, "arcs.csv", "a,b\n")
	runCases(t, []readCase{
		{"clutter", archive(t, "a/", "", "a/arcs.csv", "a,b\n", "__MACOSX/a/._arcs.csv", "x", ".DS_Store", "x"), options{}, `a>b 1 | note "a/arcs.csv"`},
		{"the inner name counts", archive(t, "arcs.sif", "a binds b\n"), options{Directed: true}, "a>b 1"},
		{"compressed inside", archive(t, "arcs.csv.gz", compress(t, "gzip", "a,b\n")), options{}, "a>b 1"},
		{"packed again and again", archive(t, "1", archive(t, "2", archive(t, "3", whole))), options{}, "error | limit of 3"},
		{"empty", archive(t), options{}, "error | empty"},
		{"cut short", whole[:len(whole)-9], options{}, "error | cut short"},
		{"damaged", strings.ReplaceAll(whole, string(binary.LittleEndian.AppendUint32(nil, crc32.ChecksumIEEE([]byte("a,b\n")))), "1234"), options{}, "error | checksum"},
	})
}

// rawZstd returns a frame that declares a window of 2^log bytes, and holds data as it is.
func rawZstd(log byte, data string) string {
	block := len(data)<<3 | 1
	return "\x28\xb5\x2f\xfd\x00" + string([]byte{(log - 10) << 3, byte(block), byte(block >> 8), byte(block >> 16)}) + data
}

// A compressor that reads a pipe cannot know how little window it needs.
func TestLargeWindowsCostNothing(t *testing.T) {
	const arcs = "a,b\nb,a\n"
	xz := []byte(compress(t, "xz", arcs))
	header := xz[12 : 12+4*(xz[12]+1)]
	header[4] = 40 // 4 GiB
	binary.LittleEndian.PutUint32(header[len(header)-4:], crc32.ChecksumIEEE(header[:len(header)-4]))
	for name, data := range map[string]string{"xz": string(xz), "zstd": rawZstd(31, arcs), "zstd, terabytes": rawZstd(41, arcs)} {
		size := allocated(func() {
			if g, _, err := graphio.Read(pipe(data+data), "-", options{}); err != nil || g.NumArcs() != 4 {
				t.Errorf("%s: %v", name, err)
			}
		})
		if size > 8<<20 {
			t.Errorf("%s: %d bytes allocated", name, size)
		}
	}
}

// With an expansion of 1 the limit is 256 KiB, which keeps these files small.
func TestSwellingFiles(t *testing.T) {
	many := func(item string) string { return strings.Repeat(item, 200_000/len(item)) }
	files := map[string]string{
		"text":        "a,b\n" + many("# nothing\n") + many("# nothing\n"),
		"rows":        many("1,2\n") + many("1,2\n")[:40_000],
		"declared":    "p sp 100000 0\n",
		"counted":     "100000\n1\n1 2\n",
		"subgraph":    "digraph { subgraph {" + many("a->b;") + "} }",
		"elements":    "<graphml><graph><node id='a'/>" + many("<a/>") + "</graph></graphml>",
		"values":      `{"links": [{"source": 1, "target": 2}], "x": [` + many("1,") + "1]}",
		"keys":        "graph [ node [ id 1 " + many("a 1 ") + "] ]",
		"one line":    "*Vertices 1\n*Arcslist\n1" + many(" 1") + "\n",
		"a big sheet": workbookOf(t, "", "", "Arcs", many(sheetRow("1", "2"))),
		"one string":  workbookOf(t, "<si><t>"+many("a")+"</t></si>", "", "Arcs", strings.Repeat(sheetRow("1", "<c t='s'><v>0</v></c>"), 9)),
	}
	for name, data := range files {
		for _, method := range []string{"gzip", "zstd", "inner.txt"} {
			packed := compress(t, method, data)
			for _, source := range []io.Reader{pipe(packed), strings.NewReader(packed)} {
				if _, _, err := graphio.Read(source, "-", options{MaxExpansion: 1}); err == nil || !strings.Contains(err.Error(), "limit of 256 KiB") || !strings.Contains(err.Error(), "--max-expansion") {
					t.Errorf("%s as %s: got %v", name, method, err)
				}
			}
		}
		if _, _, err := graphio.Read(pipe(compress(t, "gzip", data)), "-", options{}); err != nil {
			t.Errorf("%s under the usual limit: %v", name, err)
		}
	}
}

func TestTheLimitsCanBeRaised(t *testing.T) {
	const declared = "p sp 3000000 0\n"
	runCases(t, []readCase{
		{"plain", declared, options{}, "error | limit | --max-expansion"},
		{"padded", compress(t, "zstd", declared+strings.Repeat("c\n", 1<<20)), options{}, "error | limit of 250 MiB | --max-expansion"},
		{"a frame's size", "\x28\xb5\x2f\xfd\xa0\x00\x00\x00\x70\x01\x00\x00", options{}, "error | limit of 250 MiB | --max-expansion"},
		{"negative", declared, options{MaxExpansion: -1}, "error | --max-expansion"},
	})
	if g, _ := mustRead(t, compress(t, "zstd", declared), "-", options{MaxExpansion: 3000}); g.NumVertices() != 3_000_000 {
		t.Errorf("got %d vertices", g.NumVertices())
	}
}

// Deflate cannot get far past 1000, so its files must meet a lower limit to meet any.
func TestTheLimitGrowsWithTheFile(t *testing.T) {
	const seed = 1
	noise := make([]byte, 1500<<10)
	if _, err := rand.NewChaCha8([32]byte{seed}).Read(noise); err != nil {
		t.Fatal(err)
	}
	lines := []string{strings.Repeat("a,b\n", 50)}
	for line := range slices.Chunk(noise, 100) {
		lines = append(lines, "# "+hex.EncodeToString(line)+"\n")
	}
	data := strings.Join(lines, "")
	runCases(t, []readCase{
		{"zstd", compress(t, "zstd", data), options{MaxExpansion: 9}, strings.Repeat("a>b 1, ", 49) + "a>b 1"},
		{"gzip", compress(t, "gzip", data), options{MaxExpansion: 9}, "error | --max-expansion from 9"},
		{"zip", compress(t, "a.csv", data), options{MaxExpansion: 9}, "error | --max-expansion from 9"},
	})
}

func TestVertexWeightsArePaidFor(t *testing.T) {
	runCases(t, []readCase{ // which the error for the missing lines would come too late to stop
		{"a.graph", compress(t, "zstd", "90000000 0 10\n"+strings.Repeat("1\n", 50_000)), options{MaxExpansion: 1}, "error | --max-expansion"},
	})
}

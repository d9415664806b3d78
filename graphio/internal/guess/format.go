package graphio

import (
	"bytes"
	"errors"
	"path/filepath"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/text"
)

type format struct {
	name       string
	read       func(*reader) error
	signature  func(head []byte) bool // whether the start of a file shows that it is in this format
	extensions string                 // which decide when no signature does
}

// formats lists the formats in the order in which their signatures are tried.
// A file that none of them claims is a table.
func formats() []format {
	return []format{
		{"csv", readTable, nil, ""},
		{"tsv", readTable, nil, ""},
		{"edgelist", readTable, nil, ""},
		{"matrix", readMatrix, nil, ""},
		{"dimacs", readDIMACS, isDIMACS, ".dimacs .gr .max .min .col .clq"},
		{"graphml", readGraphML, hasXMLRoot("graphml"), ".graphml"},
		{"gexf", readGEXF, hasXMLRoot("gexf"), ".gexf"},
		{"json", readNodeLink, isJSON, ".json"},
		{"matrixmarket", readMatrixMarket, isMatrixMarket, ".mtx"},
		{"dot", readDOT, isDOT, ".dot .gv"},
		{"gml", readGML, isGML, ".gml"},
		{"lgf", readLGF, isLGF, ".lgf"},
		{"tntp", readTNTP, isTNTP, ".tntp"},
		{"tsplib", readTSPLIB, isTSPLIB, ".tsp .atsp"},
		{"pajek", readPajek, isPajek, ".net .paj"},
		{"networkx", readNetworkX, isNetworkX, ""},
		{"metis", readMETIS, isMETIS, ".graph .metis"},
	}
}

// Formats returns the names that [Options.Format] accepts.
func Formats() []string {
	var names []string
	for _, f := range formats() {
		names = append(names, f.name)
	}
	return names
}

// extension returns the extension of a file in lower case, without that of its compression.
func extension(name string) string {
	name = strings.ToLower(name)
	if ext := filepath.Ext(name); among(ext, ".gz .gzip .bz2 .zst .zstd .xz") {
		name = strings.TrimSuffix(name, ext)
	}
	return filepath.Ext(name)
}

// firstLine returns the first line of head that is not empty or a comment, trimmed.
func firstLine(head []byte, isComment func(line []byte) bool) []byte {
	for line := range bytes.Lines(head) {
		if line = text.Trim(line); len(line) > 0 && !isComment(line) {
			return line
		}
	}
	return nil
}

func startsWith(marks string) func([]byte) bool {
	return func(line []byte) bool { return strings.IndexByte(marks, line[0]) >= 0 }
}

// peekHead returns enough of the text to show its format, past any comments.
func (r *reader) peekHead() ([]byte, error) {
	for size := 4 << 10; ; size *= 4 {
		head, whole, err := r.in.Peek(size)
		lines := head[:bytes.LastIndexByte(head, '\n')+1]
		isComment := func(line []byte) bool {
			return startsWith("#%/")(line) || len(line) == 1 || line[0] == 'c' && line[1] <= ' '
		}
		inComment := bytes.Contains(head, []byte("/*")) && !bytes.Contains(head, []byte("*/"))
		if err != nil || whole || size >= 1<<20 || !inComment && firstLine(lines[:len(lines)*3/4], isComment) != nil {
			return head, err
		}
	}
}

// detect returns the format, and whether only the file's name speaks for it.
func (r *reader) detect() (f format, byName bool, err error) {
	all := formats()
	for _, f := range all {
		if strings.EqualFold(r.Format, f.name) {
			return f, false, nil
		}
	}
	if r.Format != "" {
		return f, false, errorAt(0, r.Format, "unknown format").try("--format takes %s", strings.Join(Formats(), ", "))
	}
	head, err := r.peekHead()
	if err != nil {
		return f, false, err
	}
	if len(text.Trim(head)) == 0 && int64(len(head)) == r.in.Size() {
		return f, false, errorf("the file is empty")
	}
	for _, f := range all {
		if f.signature != nil && f.signature(head) {
			return f, false, nil
		}
	}
	for _, f := range all {
		if among(extension(r.name), f.extensions) && len(r.Columns) == 0 {
			return f, true, nil
		}
	}
	return all[0], false, refuseForeign(head, extension(r.name))
}

// refuseForeign names the text formats that we do not read and could mistake for a table.
func refuseForeign(head []byte, extension string) error {
	line := firstLine(head, startsWith("#%"))
	kind := ""
	switch {
	case extension == ".tgf":
		kind = "a Trivial Graph Format file"
	case extension == ".adjlist":
		kind = "an adjacency list"
	case text.HasPrefixFold(line, "nodedef>"):
		kind = "a GDF file"
	case text.HasPrefixFold(line, "*node data"):
		kind = "a VNA file"
	case text.HasPrefixFold(line, "dl n="), text.HasPrefixFold(line, "dl n ="), bytes.EqualFold(line, []byte("dl")):
		kind = "a UCINET DL file"
	case bytes.HasPrefix(line, []byte("version https://git-lfs")):
		return errorf("this is a Git LFS pointer, not the file itself").try("fetch the file with git lfs pull")
	case text.HasPrefixFold(line, "<!doctype html"), text.HasPrefixFold(line, "<html"):
		return errorf("this is a web page").try("download the graph file itself")
	case bytes.HasPrefix(line, []byte("<?")), bytes.HasPrefix(line, []byte("<")) && (bytes.Contains(head, []byte("</")) || bytes.Contains(head, []byte(`"/>`))):
		kind = "XML other than GraphML and GEXF"
	default:
		return nil
	}
	return errorf("this is %s, which is not a format that can be read", kind).try("export the graph as GraphML or CSV")
}

func (r *reader) readFormat() error {
	f, byName, err := r.detect()
	if err != nil {
		return err
	}
	if len(r.Columns) > 0 && !among(f.name, "csv tsv edgelist") {
		return errorf("--columns is for tables of arcs, but the format is %s", f.name).try("choose the weights with --weight, or pass --format")
	}
	r.report.Format = f.name
	err = f.read(r)
	if e, ok := errors.AsType[*Error](err); ok && byName {
		e.Remedy = strings.TrimPrefix(e.Remedy+"; if the file is not "+f.name+" as its name suggests, pass --format", "; ")
	}
	return err
}

func isDIMACS(head []byte) bool {
	_, _, _, ok := problemLine(firstLine(head, isDIMACSComment))
	return ok
}

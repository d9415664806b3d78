// Package guess holds every rule for what a file leaves unsaid. A guess that could change
// the answer comes with a warning, which names the flag that settles it.
package guess

import (
	"bytes"
	"errors"
	"path/filepath"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/formats"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/graphio/internal/words"
)

// extension returns the extension of a file in lower case, without that of its compression.
func extension(name string) string {
	name = strings.ToLower(name)
	if ext := filepath.Ext(name); words.Among(ext, ".gz .gzip .bz2 .zst .zstd .xz") {
		name = strings.TrimSuffix(name, ext)
	}
	return filepath.Ext(name)
}

// peekHead returns enough of the text to show its format, past any comments.
func peekHead(r *draft.Reading) ([]byte, error) {
	for size := 4 << 10; ; size *= 4 {
		head, whole, err := r.In.Peek(size)
		lines := head[:bytes.LastIndexByte(head, '\n')+1]
		isComment := func(line []byte) bool {
			return formats.StartsWith("#%/")(line) || len(line) == 1 || line[0] == 'c' && line[1] <= ' '
		}
		inComment := bytes.Contains(head, []byte("/*")) && !bytes.Contains(head, []byte("*/"))
		if err != nil || whole || size >= 1<<20 || !inComment && formats.FirstLine(lines[:len(lines)*3/4], isComment) != nil {
			return head, err
		}
	}
}

// detect returns the format, and whether only the file's name speaks for it.
func detect(r *draft.Reading) (f formats.Format, byName bool, err error) {
	all := formats.All()
	for _, f := range all {
		if strings.EqualFold(r.Format, f.Name) {
			return f, false, nil
		}
	}
	if r.Format != "" {
		return f, false, message.At(0, r.Format, "unknown format").Try("--format takes %s", strings.Join(formats.Names(), ", "))
	}
	head, err := peekHead(r)
	if err != nil {
		return f, false, err
	}
	if len(text.Trim(head)) == 0 && int64(len(head)) == r.In.Size() {
		return f, false, message.Errorf("the file is empty")
	}
	for _, f := range all {
		if f.Signature != nil && f.Signature(head) {
			return f, false, nil
		}
	}
	for _, f := range all {
		if words.Among(extension(r.File), f.Extensions) && len(r.Columns) == 0 {
			return f, true, nil
		}
	}
	return all[0], false, refuseForeign(head, extension(r.File))
}

// refuseForeign names the text formats that we do not read and could mistake for a table.
func refuseForeign(head []byte, extension string) error {
	line := formats.FirstLine(head, formats.StartsWith("#%"))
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
		return message.Errorf("this is a Git LFS pointer, not the file itself").Try("fetch the file with git lfs pull")
	case text.HasPrefixFold(line, "<!doctype html"), text.HasPrefixFold(line, "<html"):
		return message.Errorf("this is a web page").Try("download the graph file itself")
	case bytes.HasPrefix(line, []byte("<?")), bytes.HasPrefix(line, []byte("<")) && (bytes.Contains(head, []byte("</")) || bytes.Contains(head, []byte(`"/>`))):
		kind = "XML other than GraphML and GEXF"
	default:
		return nil
	}
	return message.Errorf("this is %s, which is not a format that can be read", kind).Try("export the graph as GraphML or CSV")
}

// Read chooses the format of a file, and reads the file as that.
func Read(r *draft.Reading) error {
	f, byName, err := detect(r)
	if err != nil {
		return err
	}
	if len(r.Columns) > 0 && !words.Among(f.Name, "csv tsv edgelist") {
		return message.Errorf("--columns is for tables of arcs, but the format is %s", f.Name).Try("choose the weights with --weight, or pass --format")
	}
	r.Report.Format = f.Name
	if f.Read == nil {
		return readTable(r)
	}
	if err = f.Read(r); err == nil && r.Attributed != nil {
		err = settle(r.Attributed)
	}
	if e, ok := errors.AsType[*message.Error](err); ok && byName {
		e.Remedy = strings.TrimPrefix(e.Remedy+"; if the file is not "+f.Name+" as its name suggests, pass --format", "; ")
	}
	return err
}

// Encoding reports the encoding, once the whole text has shown it.
func Encoding(r *draft.Reading) {
	var assumed bool
	if r.Report.Encoding, assumed = r.In.Encoding(); assumed {
		r.Warn("the file is not UTF-8, so it was read as Windows-1252; if names look wrong, pass --encoding")
	}
}

package text

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"io"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"

	"github.com/rootcut/rootcut/graphio/internal/message"
)

// peek returns the first bytes of the source, and leaves them to be read again.
func (r *Reader) peek() ([]byte, error) {
	head := make([]byte, 512) // enough for a tar header or an XML declaration
	n, err := readFull(r.source, head)
	switch head = head[:n]; {
	case err == nil:
		r.source = io.MultiReader(bytes.NewReader(head), r.source)
	case isEOF(err):
		r.source = bytes.NewReader(head)
	default:
		return nil, r.failure(err)
	}
	return head, nil
}

func hasAt(head []byte, offset int, magic string) bool {
	return len(head) >= offset && bytes.HasPrefix(head[offset:], []byte(magic))
}

// decompress puts a decompressor before the source if it needs one, and returns the
// first bytes that come out.
func (r *Reader) decompress() ([]byte, error) {
	head, err := r.peek()
	if err != nil {
		return nil, err
	}
	switch {
	case hasAt(head, 0, "\x1f\x8b"):
		r.Compression = "gzip"
		r.source, err = gzip.NewReader(bufio.NewReaderSize(r.source, 32<<10))
	case hasAt(head, 0, "BZh") && (hasAt(head, 4, "1AY&SY") || hasAt(head, 4, "\x17rE8P\x90")):
		r.Compression = "bzip2"
		r.source = bzip2.NewReader(r.source)
	case hasAt(head, 0, "\x28\xb5\x2f\xfd"), hasAt(head, 1, "\x2a\x4d\x18") && head[0]>>4 == 5:
		r.Compression = "zstd"
		var decoder *zstd.Decoder
		if decoder, err = zstd.NewReader(r.source, zstd.WithDecoderConcurrency(1)); err == nil {
			r.source, r.release = decoder, decoder.Close
		}
	case hasAt(head, 0, "\xfd7zXZ\x00"):
		r.Compression = "xz"
		r.source, err = newXZ(r.source)
	default:
		return head, refuseBinary(head)
	}
	if r.file = nil; err != nil {
		return nil, r.failure(err)
	}
	if head, err = r.peek(); err != nil {
		return nil, err
	}
	return head, refuseBinary(head)
}

// An xzReader insists on the stream's footer, because package xz takes a file that is
// cut between two blocks for a whole one.
type xzReader struct {
	*xz.Reader
	raw *tailReader
}

func newXZ(source io.Reader) (io.Reader, error) {
	raw := &tailReader{source: source}
	decoder, err := xz.NewReader(bufio.NewReader(raw))
	return xzReader{decoder, raw}, err
}

func (x xzReader) Read(p []byte) (int, error) {
	n, err := x.Reader.Read(p)
	if isEOF(err) && string(x.raw.tail[:]) != "YZ" {
		err = io.ErrUnexpectedEOF
	}
	return n, err
}

// A tailReader remembers the last two bytes other than padding.
type tailReader struct {
	source io.Reader
	tail   [2]byte
}

func (t *tailReader) Read(p []byte) (int, error) {
	n, err := t.source.Read(p)
	data := bytes.TrimRight(p[:n], "\x00")
	for _, c := range data[max(len(data)-2, 0):] {
		t.tail = [2]byte{t.tail[1], c}
	}
	return n, err
}

// refuseBinary names the binary files that people mistake for something we read.
func refuseBinary(head []byte) error {
	const saveAsCSV = "save the sheet as CSV (File > Save As > CSV UTF-8) and pass that"
	const extract = "extract the graph file from it and pass that"
	contains := func(s string) bool { return bytes.Contains(head, []byte(s)) }
	refuse := func(kind, remedy string) error { return &message.Error{Problem: "this is " + kind, Remedy: remedy} }
	zip := hasAt(head, 0, "PK\x03\x04") || hasAt(head, 0, "PK\x05\x06")
	switch {
	case zip && (contains("[Content_Types].xml") || contains("xl/") || contains("_rels/") || contains("docProps/") || contains("opendocument")),
		hasAt(head, 0, "\xd0\xcf\x11\xe0"):
		return refuse("a spreadsheet or another office document", saveAsCSV)
	case zip:
		return refuse("a zip archive", extract+", or pipe it in: unzip -p ARCHIVE FILE | rootcut edge -")
	case hasAt(head, 257, "ustar\x00"), hasAt(head, 257, "ustar  \x00"):
		return refuse("a tar archive", extract+", or pipe it in: tar -xOf ARCHIVE FILE | rootcut edge -")
	case hasAt(head, 0, "7z\xbc\xaf"), hasAt(head, 0, "Rar!\x1a"):
		return refuse("a 7z or RAR archive", extract)
	case hasAt(head, 0, "PAR1\x15"):
		return refuse("a Parquet file", "export it as CSV, for example with pandas: read_parquet(FILE).to_csv('arcs.csv', index=False)")
	case hasAt(head, 0, "ARROW1\x00"):
		return refuse("an Arrow file", "export it as CSV, for example with pandas: read_feather(FILE).to_csv('arcs.csv', index=False)")
	case hasAt(head, 0, "SQLite format 3\x00"):
		return refuse("an SQLite database", "export the table as CSV: sqlite3 -csv -header FILE 'select * from TABLE'")
	}
	return nil
}

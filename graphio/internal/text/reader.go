// Package text turns a file as someone saved it into plain text for a parser.
//
// A [Reader] undoes compression, decodes to valid UTF-8, and ends every line, the last
// included, with one line feed. A parser takes that text by lines, by tokens, or in
// blocks on several cores.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/rootcut/rootcut/graphio/internal/message"
)

// MaxLine is the most bytes in one line or token.
const MaxLine = 64 << 20

// chunkSize keeps a chunk and what is parsed from it within a core's own cache.
const chunkSize = 128 << 10

// A Reader yields the text of one file. When the source fails, the text just ends, so a
// parser's verdict stands only if [Reader.Err] is nil.
type Reader struct {
	Compression string // "" if none

	source  io.Reader
	release func()
	file    *io.SectionReader // the same bytes, if they are uncompressed and can be read twice
	cleaner

	buf   []byte // buf[pos:] is the text not yet taken
	pos   int
	lines int   // line ends taken
	size  int64 // bytes of text made so far
	end   error // what ended the source: io.EOF, or an *Error
	err   error // end, once a parser has run into it
}

// Open starts to read source, whose encoding is detected if it is not named.
func Open(source io.Reader, encoding string) (*Reader, error) {
	r := &Reader{source: source, file: section(source)}
	head, err := r.decompress()
	if err == nil {
		err = r.decode(head, encoding)
	}
	if err != nil {
		r.Close()
		return nil, err
	}
	return r, nil
}

// Close frees the decompressor. It leaves the source open.
func (r *Reader) Close() {
	if r.release != nil {
		r.release()
	}
}

// Err returns the failure that ended the text early, if a parser has reached it.
func (r *Reader) Err() error { return r.err }

// Line returns the number of the line that the next byte is on.
func (r *Reader) Line() int { return r.lines + 1 }

// Size returns how many bytes of text have been read from the source.
func (r *Reader) Size() int64 { return r.size }

// readFull is io.ReadFull, except that it keeps a clean end apart from a decompressor's
// io.ErrUnexpectedEOF.
func readFull(source io.Reader, p []byte) (n int, err error) {
	const patience = 100
	for idle := 0; n < len(p) && err == nil; {
		var got int
		got, err = source.Read(p[n:])
		if n += got; got > 0 {
			idle = 0
		} else if idle++; idle == patience && err == nil {
			err = io.ErrNoProgress
		}
	}
	return n, err
}

// failure describes an error of the source.
func (r *Reader) failure(err error) error {
	switch {
	case r.Compression == "":
		return &message.Error{Problem: "cannot read the file", Err: err}
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return &message.Error{Problem: "the " + r.Compression + " stream is cut short", Remedy: "copy or download the file again", Err: io.ErrUnexpectedEOF}
	}
	return &message.Error{Problem: "cannot read the " + r.Compression + " stream", Err: err}
}

// fill appends the text of the next n bytes of the source to dst.
func (r *Reader) fill(dst []byte, n int) []byte {
	start := len(dst)
	dst = slices.Grow(append(dst, r.partial...), n+1)
	got, err := readFull(r.source, dst[len(dst):len(dst)+n])
	last := isEOF(err)
	dst, fault := r.clean(dst[:len(dst)+got], start, last)
	switch {
	case err != nil && !last:
		r.end = r.failure(err)
	case fault != nil:
		r.end = fault
	case last:
		r.end = io.EOF
		if r.midLine {
			dst = append(dst, '\n')
		}
	}
	r.size += int64(len(dst) - start)
	return dst
}

// more reads on, and reports whether there was anything left to try.
func (r *Reader) more() bool {
	if r.end != nil {
		if !isEOF(r.end) {
			r.err = r.end
		}
		return false
	}
	if r.pos > 0 {
		r.buf, r.pos = r.buf[:copy(r.buf, r.buf[r.pos:])], 0
	}
	r.buf = r.fill(r.buf, min(max(int(r.size), 4<<10), chunkSize))
	return true
}

// isEOF reports a clean end. An error that only wraps io.EOF, as a lost connection may, is not one.
func isEOF(err error) bool { return err == io.EOF } //nolint:errorlint // see above

// Peek returns up to n bytes without taking them, and whether they are all that is left.
func (r *Reader) Peek(n int) (head []byte, whole bool, err error) {
	for len(r.buf)-r.pos <= n && r.more() {
		continue
	}
	head = r.buf[r.pos:]
	return head[:min(n, len(head))], len(head) <= n, r.err
}

// Skip takes n bytes that Peek or Next has shown.
func (r *Reader) Skip(n int) {
	r.lines += bytes.Count(r.buf[r.pos:r.pos+n], []byte{'\n'})
	r.pos += n
}

// Drain takes the rest of the text, so that a checksum at the end of the source is tested.
func (r *Reader) Drain() {
	for r.pos = len(r.buf); r.more(); {
		r.pos = len(r.buf)
	}
}

// TooLong returns the error for a line or token of more than MaxLine bytes.
func TooLong(line int) error {
	return &message.Error{Line: line, Problem: fmt.Sprintf("a line or value is longer than the limit of %d MiB", MaxLine>>20)}
}

func (r *Reader) abandon(err error) { r.pos, r.end, r.err = len(r.buf), err, err }

// Lines takes one line at a time, and yields its number and its text without the line
// end. The text is valid until the next line.
func (r *Reader) Lines() iter.Seq2[int, []byte] {
	return func(yield func(int, []byte) bool) {
		for seen := 0; ; {
			rest := r.buf[r.pos:]
			i := bytes.IndexByte(rest[seen:], '\n')
			switch {
			case i < 0 && len(rest) > MaxLine, seen+i > MaxLine:
				r.abandon(TooLong(r.Line()))
				return
			case i < 0:
				if seen = len(rest); !r.more() {
					return
				}
				continue
			}
			line := rest[:seen+i]
			r.pos, r.lines, seen = r.pos+len(line)+1, r.lines+1, 0
			if !yield(r.lines, line) {
				return
			}
		}
	}
}

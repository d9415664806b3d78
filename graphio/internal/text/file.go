package text

import (
	"bytes"
	"io"
)

// section returns what is left of source, if that can be read without disturbing it.
func section(source io.Reader) *io.SectionReader {
	file, ok := source.(interface {
		io.ReaderAt
		io.Seeker
	})
	if !ok {
		return nil
	}
	start, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil
	}
	end, endErr := file.Seek(0, io.SeekEnd)
	if _, err := file.Seek(start, io.SeekStart); err != nil || endErr != nil || end < start {
		return nil
	}
	return io.NewSectionReader(file, start, end-start)
}

// FileSize returns the size of a plain file, or 0 for a pipe or a compressed file.
func (r *Reader) FileSize() int64 {
	if r.file == nil {
		return 0
	}
	return r.file.Size()
}

// CountLines estimates the lines in a large plain file, and returns 0 for any other.
// The extra pass costs less than copying the arcs into arrays of the right size would.
func (r *Reader) CountLines() int64 {
	if r.FileSize() < 4*chunkSize {
		return 0
	}
	lines := int64(1)
	buf := make([]byte, chunkSize)
	for offset := int64(0); ; offset += chunkSize {
		n, err := r.file.ReadAt(buf, offset)
		if lines += int64(bytes.Count(buf[:n], []byte{'\n'})); err != nil {
			return lines
		}
	}
}

package memory

import (
	"os"
	"syscall"
	"unsafe"
)

// preferHugePages spares a large array most of its page faults and, since the solvers
// read it at random, most of its address translations.
func preferHugePages(b []byte) {
	skip := int(-uintptr(unsafe.Pointer(&b[0])) % uintptr(os.Getpagesize()))
	_ = syscall.Madvise(b[skip:], syscall.MADV_HUGEPAGE) // only advice: small pages work too
}

package dl

import "syscall/js"

// nfkc asks the browser, which spares the page a download of Unicode's tables.
func nfkc(name string) string {
	return js.Global().Get("String").Get("prototype").Get("normalize").Call("call", name, "NFKC").String()
}

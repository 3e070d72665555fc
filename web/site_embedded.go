//go:build site

package web

import (
	"embed"
	"io/fs"
)

// build.sh copies the site here, because embedding cannot reach outside the package's folder.
//
//go:embed site
var embedded embed.FS

func init() {
	// Sub fails only on a malformed name.
	site, _ = fs.Sub(embedded, "site")
}

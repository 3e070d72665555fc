// Command release packs what ./build.sh has built: the site as an archive, and for each platform
// the command line with the site inside. Run it through `./build.sh package`.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	out := flag.String("out", "dist", "the `folder` that holds the site and receives the archives")
	platforms := flag.String("platforms", "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64", "the `list` to build for")
	flag.Parse()
	if err := release(*out, strings.Split(*platforms, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(out string, platforms []string) error {
	site := os.DirFS(filepath.Join(out, "site"))
	if err := writeArchive(filepath.Join(out, "alcove-site.zip"), site); err != nil {
		return err
	}
	for _, platform := range platforms {
		if err := releaseProgram(out, platform, site); err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
	}
	return nil
}

func releaseProgram(out, platform string, site fs.FS) error {
	system, processor, _ := strings.Cut(platform, "/")
	folder, err := os.MkdirTemp("", "alcove-release")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	build := exec.Command("go", "build", "-tags", "site", "-trimpath", "-ldflags=-s -w", "-o", folder+"/", "./cmd/alcove")
	build.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+processor, "CGO_ENABLED=0")
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return err
	}
	licences, err := fs.ReadFile(site, "licences.txt")
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(folder, "licences.txt"), licences, 0o644); err != nil {
		return err
	}
	name := "alcove-" + strings.Replace(system, "darwin", "macos", 1) + "-" + processor
	if system == "windows" {
		return writeArchive(filepath.Join(out, name+".zip"), os.DirFS(folder))
	}
	return writeArchive(filepath.Join(out, name+".tar.gz"), os.DirFS(folder))
}

// writeArchive packs the files in the format that the path's extension names.
func writeArchive(path string, files fs.FS) error {
	var packed bytes.Buffer
	var err error
	if filepath.Ext(path) == ".zip" {
		archive := zip.NewWriter(&packed)
		err = errors.Join(archive.AddFS(files), archive.Close())
	} else {
		compressor := gzip.NewWriter(&packed)
		archive := tar.NewWriter(compressor)
		err = errors.Join(archive.AddFS(files), archive.Close(), compressor.Close())
	}
	if err != nil {
		return err
	}
	fmt.Println(path)
	return os.WriteFile(path, packed.Bytes(), 0o644)
}

package main

import (
	"encoding/json"
	"errors"
	"path"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/evanw/esbuild/pkg/api"
)

const entryPoint = "web/src/main.tsx"

// application names the files that a page needs before it can start.
type application struct {
	script string
	// chunks are what script imports, directly or not, leaving out what it loads on demand.
	chunks []string
	styles string
}

func buildOptions(entry string) api.BuildOptions {
	return api.BuildOptions{
		EntryPoints:       []string{entry},
		Bundle:            true,
		Outdir:            assetsDir,
		Target:            api.ES2022,
		Engines:           []api.Engine{{Name: api.EngineSafari, Version: "16.4"}},
		MinifyWhitespace:  true,
		MinifyIdentifiers: true,
		MinifySyntax:      true,
		LogLevel:          api.LogLevelWarning,
	}
}

func bundle(options api.BuildOptions) (api.BuildResult, error) {
	result := api.Build(options)
	if len(result.Errors) > 0 {
		return result, errors.New("cannot bundle " + options.EntryPoints[0])
	}
	return result, nil
}

func (s site) addApplication(reasoner reasonerFiles) (application, error) {
	options := buildOptions(entryPoint)
	options.Format = api.FormatESModule
	options.Splitting = true
	options.Metafile = true
	options.EntryNames, options.ChunkNames, options.AssetNames = "[name]-[hash]", "[name]-[hash]", "[name]-[hash]"
	options.Loader = map[string]api.Loader{".dl": api.LoaderText, ".svg": api.LoaderDataURL}
	options.Define = map[string]string{
		"WASM_FILE":   strconv.Quote(path.Base(reasoner.wasm)),
		"WORKER_FILE": strconv.Quote(path.Base(reasoner.worker)),
	}
	result, err := bundle(options)
	if err != nil {
		return application{}, err
	}
	for _, file := range result.OutputFiles {
		s[assetsDir+"/"+filepath.Base(file.Path)] = file.Contents
	}
	var meta metafile
	if err := json.Unmarshal([]byte(result.Metafile), &meta); err != nil {
		return application{}, err
	}
	return meta.application()
}

// metafile is esbuild's account of what it wrote.
type metafile struct {
	Outputs map[string]struct {
		EntryPoint string
		CSSBundle  string
		Imports    []struct{ Path, Kind string }
	}
}

func (m metafile) application() (application, error) {
	for name, file := range m.Outputs {
		if file.EntryPoint == entryPoint {
			return application{script: name, chunks: m.staticImports(name), styles: file.CSSBundle}, nil
		}
	}
	return application{}, errors.New("esbuild wrote no script for " + entryPoint)
}

func (m metafile) staticImports(script string) []string {
	reached := []string{script}
	for i := 0; i < len(reached); i++ {
		for _, imported := range m.Outputs[reached[i]].Imports {
			if imported.Kind == "import-statement" && !slices.Contains(reached, imported.Path) {
				reached = append(reached, imported.Path)
			}
		}
	}
	return reached[1:]
}

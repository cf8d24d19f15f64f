// Package features embeds the scenarios of every rulebook: one folder for each, one file for each article.
package features

import (
	"bytes"
	"embed"
	"strings"
)

// Files holds <rulebook>/<article>-<slug>.feature, and <rulebook>/equivalent.yaml for the changes to its limits
// that no scenario can notice.
//
//go:embed */*.feature */equivalent.yaml
var Files embed.FS

// Titles lists the titles of an article's scenarios. It looks at the lines alone, since parsing every
// feature would take a sweep longer than writing its reports.
func Titles(rulebook, article string) (titles []string) {
	files, _ := Files.ReadDir(rulebook)
	for _, file := range files {
		if !strings.HasPrefix(file.Name(), article) {
			continue
		}
		source, _ := Files.ReadFile(rulebook + "/" + file.Name())
		if !bytes.HasPrefix(source, []byte("@"+rulebook+" @article-"+article+"\n")) {
			continue
		}
		for _, rest := range bytes.Split(source, []byte("  Scenario"))[1:] {
			line, _, _ := bytes.Cut(rest, []byte("\n"))
			if keyword, title, ok := strings.Cut(string(line), ": "); ok && (keyword == "" || keyword == " Outline") {
				titles = append(titles, title)
			}
		}
	}
	return titles
}

// Package features embeds the scenarios of every rulebook: one folder for each, one file for each article.
package features

import "embed"

// Files holds <rulebook>/<article>-<slug>.feature.
//
//go:embed */*.feature
var Files embed.FS

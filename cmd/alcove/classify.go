package main

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
	"github.com/alcove-dl/alcove/reasoner"
	"github.com/alcove-dl/alcove/syntax/owl"
)

type classifyCommand struct {
	fileArgument
	Instances bool `help:"List each individual under its most specific classes."`
	Facts     bool `help:"Write every entailed subsumption and type as a sorted line of IRIs."`
}

func (command *classifyCommand) Run(c *console) error {
	base, err := c.open(command.File)
	if err != nil {
		return err
	}
	ctx, cancel := c.budget()
	defer cancel()
	if command.Facts {
		return c.printFacts(ctx, base)
	}
	hierarchy, err := base.Hierarchy(ctx, command.Instances)
	switch {
	case err != nil:
		return c.unknown(base, err)
	case c.JSON:
		c.writeJSON(hierarchy)
	case hierarchy.Inconsistent:
		c.printf("inconsistent\n")
	default:
		c.printHierarchy(hierarchy)
	}
	return nil
}

// printHierarchy gives the subclasses of a class with several parents under the first one only,
// so that the output stays linear in the number of links.
func (c *console) printHierarchy(hierarchy *protocol.Hierarchy) {
	seen := make([]bool, len(hierarchy.Groups))
	var descend func(link protocol.Link, indent string)
	descend = func(link protocol.Link, indent string) {
		group := hierarchy.Groups[link.Group]
		line := indent + strings.Join(group.Names, " ≡ ") + inferredMark(link.Inferred)
		if seen[link.Group] {
			c.printf("%s  (see above)\n", line)
			return
		}
		seen[link.Group] = len(group.Children)+len(group.Instances) > 0
		c.printf("%s\n", line)
		for _, instance := range group.Instances {
			c.printf("%s  • %s%s\n", indent, instance.Name, inferredMark(instance.Inferred))
		}
		for _, child := range group.Children {
			descend(child, indent+"  ")
		}
	}
	descend(protocol.Link{}, "")
	for _, name := range hierarchy.Unsatisfiable {
		c.printf("%s ≡ ⊥  (unsatisfiable)\n", name)
	}
}

func inferredMark(inferred bool) string {
	if inferred {
		return "  (inferred)"
	}
	return ""
}

func (c *console) printFacts(ctx context.Context, base *playground.KnowledgeBase) error {
	hierarchy, err := base.Classify(ctx, true)
	if errors.Is(err, reasoner.ErrInconsistent) {
		c.printf("inconsistent\n")
		return nil
	}
	if err != nil {
		return c.unknown(base, err)
	}
	for _, line := range facts(hierarchy) {
		c.printf("%s\n", line)
	}
	return nil
}

func facts(hierarchy *reasoner.Hierarchy) []string {
	var lines []string
	for _, name := range hierarchy.Unsatisfiable {
		lines = append(lines, "unsat\t"+string(name))
	}
	for index, group := range hierarchy.Groups {
		for _, super := range namesAbove(hierarchy, index) {
			for _, sub := range group.Names {
				if sub != super && sub != owl.Thing {
					lines = append(lines, "sub\t"+string(sub)+"\t"+string(super))
				}
			}
			for _, individual := range group.Instances {
				lines = append(lines, "type\t"+string(individual)+"\t"+string(super))
			}
		}
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

// namesAbove returns the names of a group and of all its ancestors, without owl:Thing.
func namesAbove(hierarchy *reasoner.Hierarchy, group int) []owl.IRI {
	var names []owl.IRI
	seen := map[int]bool{group: true}
	for pending := []int{group}; len(pending) > 0; pending = pending[1:] {
		current := hierarchy.Groups[pending[0]]
		names = append(names, current.Names...)
		for _, parent := range current.Parents {
			if !seen[parent] {
				seen[parent] = true
				pending = append(pending, parent)
			}
		}
	}
	return slices.DeleteFunc(names, func(name owl.IRI) bool { return name == owl.Thing })
}

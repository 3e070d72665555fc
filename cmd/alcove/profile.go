package main

import (
	"math"
	"strconv"

	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

// culpritsShown is how many axioms plain output blames for each profile.
const culpritsShown = 3

type profileCommand struct{ fileArgument }

func (command *profileCommand) Run(c *console) error {
	base, err := c.open(command.File)
	if err != nil {
		return err
	}
	most := culpritsShown
	if c.JSON {
		most = math.MaxInt
	}
	profile, err := base.ProfileUpTo(most)
	if err != nil {
		return err
	}
	if c.JSON {
		c.writeJSON(struct {
			Answer string `json:"answer"`
			*protocol.Profile
		}{profile.Logic, profile})
		return nil
	}
	c.printf("%s\n", profile.Logic)
	for _, membership := range profile.Profiles {
		c.printMembership(membership)
	}
	for _, note := range profile.Notes {
		c.printf("%s\n", note)
	}
	return nil
}

func (c *console) printMembership(membership protocol.Membership) {
	switch membership.Count {
	case 0:
		c.printf("%s: yes\n", membership.Name)
	case 1:
		c.printf("%s: no (1 axiom)\n", membership.Name)
	default:
		c.printf("%s: no (%d axioms)\n", membership.Name, membership.Count)
	}
	for _, culprit := range membership.Culprits {
		c.printf("  %s\n    %s\n", axiomWithLine(culprit.Axiom), culprit.Reason)
		for _, accomplice := range culprit.Because {
			c.printf("      %s\n        %s\n", axiomWithLine(accomplice.Axiom), accomplice.Says)
		}
	}
	if more := membership.Count - len(membership.Culprits); more > 0 {
		c.printf("  and %d more, which --json lists\n", more)
	}
}

func axiomWithLine(axiom protocol.Axiom) string {
	if axiom.Line == 0 {
		return axiom.Text
	}
	return "line " + strconv.Itoa(axiom.Line) + ": " + axiom.Text
}

package protocol

// Hierarchy is the inferred class hierarchy. It is a graph: a group may have several parents.
type Hierarchy struct {
	// Inconsistent is set, and the lists are empty, when the knowledge base has no model.
	Inconsistent bool `json:"inconsistent"`
	// Groups[0] is ⊤ with whatever is equivalent to it.
	Groups []Group `json:"groups"`
	// Unsatisfiable lists the classes that can have no members. They are in no group.
	Unsatisfiable []string `json:"unsatisfiable"`
}

// Group is a set of equivalent classes.
type Group struct {
	Names []string `json:"names"`
	// Children are the groups directly below, in alphabetical order.
	Children []Link `json:"children"`
	// Instances are the individuals for which this is a most specific class.
	Instances []Instance `json:"instances"`
}

// Link leads to a subclass. Inferred is set when no single axiom states it outright.
type Link struct {
	Group    int  `json:"group"`
	Inferred bool `json:"inferred"`
}

// Instance is a member of a class.
type Instance struct {
	Name     string `json:"name"`
	Inferred bool   `json:"inferred"`
}

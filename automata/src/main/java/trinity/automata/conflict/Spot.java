package trinity.automata.conflict;

import trinity.automata.lr.Item;
import trinity.automata.lr.ItemSet;

/** An item in a state. */
record Spot(ItemSet state, Item item) {}

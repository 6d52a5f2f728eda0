import { presence, RubyArray } from "ruby-collections";
import { p, puts } from "./output.js";

const people = RubyArray.of(
  { id: 1, name: "Ada", bio: " " },
  { id: 2, name: "Bo", bio: "Cooks" },
  { id: 3, name: "Cy", bio: null },
);
const byId = people.indexBy((person) => person.id);
puts(byId.fetchValues(3, 1, 2).pluck("name").toSentence());
p(people.pluck("bio").compactBlank().sole());
p(people.pluck("id", "name").inGroupsOf(2));
people.each((person) => puts(presence(person.bio) ?? `No bio for ${person.name}`));
p(people.pluck("id").excluding(2).many());

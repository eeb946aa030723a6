import { createContext, elementOf } from "@bindery/jaxb/annotations";
import { marshal, unmarshal, validate } from "@bindery/jaxb/runtime";
import { Booking, Passenger } from "./ferry.ts";

const element = elementOf(createContext(Booking), Booking);
const sample = new URL("../samples/booking.xml", import.meta.url);

const booking = unmarshal(element, await Deno.readFile(sample));
booking.passengers.push(
  Object.assign(new Passenger(), { name: "Third passenger" }),
);
console.log(marshal(element, booking, { indent: 2 }));

booking.deck.push(1.5);
for (const { path, message } of validate(element, booking)) {
  console.log(`${path}: ${message}`);
}

@ch-r300-5 @article-3.4.4
Feature: 3.4.4 Braked weight of coaches and wagons without a lever
  Such a vehicle counts its inscription, whatever it carries. One that bears none counts its tare.
  A value that is merely absent from the data is unknown.
  The text's example is a figure that the source lacks. The result is judged under 3.7.1.

  Scenario Outline: The inscription counts, and the tare only where there is none
    Given an A50 train on the CH network, made of:
      | count | kind       | tare_t | load_t | length_m | brake   | load_device | braked_mass_t |
      | 1     | locomotive | 80     |        | 19       | R       |             | 100           |
      | 1     | wagon      | 14     | 10     | 10       | <brake> | <device>    | <inscribed>   |
    Then vehicle 2 counts a braked mass of <counted>

    Examples:
      | device      | inscribed | brake    | counted |
      | none        | 18        | P        | 18 t    |
      | uninscribed |           | P        | 14 t    |
      | uninscribed |           | G        | 11 t    |
      | uninscribed |           | isolated | 0 t     |
      | none        |           | P        | unknown |

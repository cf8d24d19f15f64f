@ch-r300-5 @article-3.4.2
Feature: 3.4.2 Braked weight of working vehicles
  A working vehicle counts the inscription for the position of its lever. One whose V value is in
  brackets has no V position. The text's locomotive weighs 80 t and is marked R 100 t, V (72 t)
  and M 72 t.
  A small machine without an air brake counts its own weight, for its shunting brake, when it
  leads the train. Any further such machine counts nothing.
  The letter E, for an electric or hydrodynamic brake, adds nothing. Vacuum brakes are in annex 1.
  The result is judged under 3.7.1.

  Scenario Outline: The text's locomotive counts 100 t in R, and 58 t in M ahead of more than 600 t
    Given an A75 train on the CH network, made of:
      | count    | kind       | mass_t | length_m | brake   | brake_positions | braked_mass_r_t | braked_mass_p_t | braked_mass_g_t | braked_mass_t |
      | 1        | locomotive | 80     | 19       | <brake> | GR              | 100             | 72              | 72              |               |
      | <wagons> | wagon      | 50     | 15       | P       | GP              |                 |                 |                 | 45            |
    Then vehicle 1 counts a braked mass of <counted> t
    And it breaks no must rule

    Examples:
      | wagons | brake | counted |
      | 12     | R     | 100     |
      | 13     | G     | 58      |

  Scenario: A locomotive in V counts the V inscription, without its electric brake
    Given an A75 train on the CH network, made of:
      | kind       | mass_t | length_m | brake | braked_mass_p_t | braked_mass_pe_t | braked_mass_g_t |
      | locomotive | 80     | 19       | P     | 72              | 95               | 60              |
    Then vehicle 1 counts a braked mass of 72 t

  Scenario: Of two small machines without air brakes, only the leading one counts
    Given an A50 train on the CH network, made of:
      | count | kind    | role     | mass_t | length_m | brake | brake_system | braked_mass_t |
      | 2     | shunter | traction | 28     | 8        | pipe  | shunting     |               |
      | 2     | wagon   | hauled   | 30     | 14       | P     | air          | 30            |
    Then vehicle 1 counts a braked mass of 28 t
    And vehicle 2 counts a braked mass of 0 t
    And its braked mass is 88 t

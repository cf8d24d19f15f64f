@ch-r300-5 @article-3.4.3
Feature: 3.4.3 Braked weight of hauled powered vehicles
  A machine that is hauled counts the value that the table of machines gives it.
  Where a load of more than 1200 t needs it in M and it cannot be set so, its brake is isolated;
  3.3.1 reports that.
  A complementary brake (N) counts nothing towards the train's ratio, and its full value towards
  the partial ratio of 3.5.4: 0 t and 57 t for the text's locomotive. Vacuum brakes are in annex
  1.

  Scenario Outline: A hauled machine counts like any vehicle, unless its brake is a complementary one
    Given an A50 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | brake   | brake_system | braked_mass_t |
      | 1     | locomotive | traction | 80     | 19       | R       | air          | 100           |
      | 1     | locomotive | hauled   | 80     | 15       | <brake> | <system>     | 57            |
      | 5     | wagon      | hauled   | 40     | 15       | P       | air          | 40            |
    Then vehicle 2 counts a braked mass of <counted> t

    Examples:
      | system        | brake | counted |
      | air           | P     | 57      |
      | air           | G     | 46      |
      | complementary | P     | 0       |

  Scenario Outline: The complementary brake counts its 57 t in the partial ratio
    Given an A50 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | brake    | brake_system  | braked_mass_t |
      | 1     | locomotive | traction | 80     | 19       | R        | air           | 100           |
      | 5     | wagon      | hauled   | 40     | 15       | P        | air           | 40            |
      | 1     | wagon      | hauled   | 20     | 15       | isolated | air           |               |
      | 1     | locomotive | hauled   | 80     | 15       | P        | complementary | 57            |
    And the train has line_min_partial_pct "<required>"
    Then its braked mass is 300 t
    And it <verdict> article 3.5.4
    And it shows 57 against <required>

    Examples:
      | required | verdict |
      | 57       | passes  |
      | 58       | fails   |

  Scenario Outline: Above 1200 t, a machine without M at the front of the load is isolated
    Given an A50 train on the CH network, made of:
      | count | kind       | role     | mass_t | axles | brake   | brake_positions |
      | 1     | locomotive | traction | 80     | 4     | G       | GPR             |
      | 1     | locomotive | hauled   | 80     | 4     | <brake> | PR              |
      | 4     | wagon      | hauled   | 60     | 4     | G       | GP              |
      | 16    | wagon      | hauled   | 60     | 4     | P       | GP              |
    Then it <verdict> article 3.3.1

    Examples:
      | brake    | verdict |
      | isolated | passes  |
      | P        | fails   |

@ch-r300-5 @article-3.5.1
Feature: 3.5.1 The first and the last vehicle are braked
  Both ends of the train, machines included, have an automatic brake in working order or a
  complementary brake.
  Two other articles make room for less: 3.4.2 lets a small machine without an air brake lead, and
  3.5.6 lets a damaged vehicle run unbraked at the tail.

  Scenario Outline: The first vehicle
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 80     | 19       | 4     | R     | 100           |
      | 9     | wagon      | 40     | 15       | 4     | P     | 40            |
    And vehicle 1 has brake "<brake>"
    Then it <verdict> article 3.5.1, rule first-braked

    Examples:
      | brake    | verdict |
      | R        | passes  |
      | G        | passes  |
      | isolated | fails   |
      | pipe     | fails   |
      | none     | fails   |

  Scenario Outline: The last vehicle
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 80     | 19       | 4     | R     | 100           |
      | 9     | wagon      | 40     | 15       | 4     | P     | 40            |
    And vehicle 10 has brake "<brake>"
    Then it <verdict> article 3.5.1, rule last-braked

    Examples:
      | brake    | verdict |
      | P        | passes  |
      | G        | passes  |
      | isolated | fails   |
      | pipe     | fails   |
      | none     | fails   |

  Scenario: Vehicles next to the ends may be unbraked
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 80     | 19       | 4     | R     | 100           |
      | 9     | wagon      | 40     | 15       | 4     | P     | 40            |
    And vehicle 2 has brake "isolated"
    And vehicle 9 has brake "isolated"
    And the train has line_min_partial_pct "30"
    Then it passes article 3.5.1
    And it breaks no must rule

  Scenario: A hauled machine with a complementary brake may end the train
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 80     | 19       | 4     | R     | 100           |
      | 9     | wagon      | 40     | 15       | 4     | P     | 40            |
    And vehicle 10 has kind "locomotive"
    And vehicle 10 has brake_system "complementary"
    Then it passes article 3.5.1, rule last-braked

  Scenario: A banker is the last vehicle
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 80     | 19       | 4     | R     | 100           |
      | 9     | wagon      | 40     | 15       | 4     | P     | 40            |
    And vehicle 10 has kind "locomotive"
    And vehicle 10 has role "banking"
    And vehicle 10 has brake "isolated"
    Then it fails article 3.5.1, rule last-braked
    And it points at vehicles 10

  Scenario: A small machine may lead on its shunting brake
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 80     | 19       | 4     | R     | 100           |
      | 9     | wagon      | 40     | 15       | 4     | P     | 40            |
    And vehicle 1 has kind "shunter"
    And vehicle 1 has brake_system "shunting"
    And vehicle 1 has brake "pipe"
    Then it is excused from article 3.5.1, rule first-braked
    And the exception is article 3.4.2

  Scenario: The state of the last brake was not recorded
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 80     | 19       | 4     | R     | 100           |
      | 9     | wagon      | 40     | 15       | 4     | P     | 40            |
    And vehicle 10 has brake ""
    Then it is undecided on article 3.5.1, rule last-braked
    And it lacks the column brake

  Scenario: A locomotive on its own is judged once, as the first vehicle
    Given an R105 train on the CH network, made of:
      | kind       | mass_t | brake |
      | locomotive | 80     | R     |
    Then it passes article 3.5.1, rule first-braked
    And it is outside article 3.5.1, rule last-braked

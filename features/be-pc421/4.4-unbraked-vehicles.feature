@be-pc421 @article-4.4
Feature: 4.4 Unbraked vehicles
  A freight train braked P should have every brake working. Two vehicles at most may be
  unbraked, and the last is never one of them.
  A train braked G may have any number, the last included, but no more than three in a row.
  In either regime, a multiple wagon is braked only if all its elements are, and an articulated
  wagon if two thirds of its distributors or more are in service.
  A vehicle with only a through pipe is unbraked, as an isolated one is.

  Background:
    Given a train on the BE network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 90            |
      | 18    | wagon      | 50     | 20       | P     | 45            |
    And the train has category "P100"

  Scenario: A lawful P train with two isolated wagons
    Given vehicles 17 to 18 have brake "isolated"
    Then it passes article 4.4
    And it is outside article 4.4, rule unbraked-run
    And it breaks no must rule

  Scenario Outline: A P train has no third unbraked vehicle, even far from the others
    Given vehicles 3 to 4 have brake "isolated"
    And vehicle 12 has brake "<brake>"
    Then it <verdict> article 4.4, rule unbraked-vehicles
    And it shows <unbraked> against 2

    Examples:
      | brake    | unbraked | verdict |
      | P        | 2        | passes  |
      | isolated | 3        | fails   |
      | pipe     | 3        | fails   |

  Scenario Outline: The last vehicle of a P train is braked
    Given vehicle <vehicle> has brake "<brake>"
    Then it <verdict> article 4.4, rule last-braked

    Examples:
      | vehicle | brake    | verdict |
      | 18      | isolated | passes  |
      | 19      | isolated | fails   |
      | 19      | pipe     | fails   |
      | 19      | none     | fails   |

  Scenario: The brake of the last vehicle was not recorded
    Given vehicle 19 has brake ""
    Then it is undecided on article 4.4, rule last-braked
    And it lacks the column brake

  Scenario Outline: A multiple wagon needs all its brakes, and an articulated one two thirds
    Given vehicle 19 has units "<units>"
    And vehicle 19 has articulated "<articulated>"
    And vehicle 19 has brake_units "<distributors>"
    And vehicle 19 has brake_units_isolated "<isolated>"
    Then it <verdict> article 4.4, rule last-braked

    Examples:
      | articulated | units | distributors | isolated | verdict |
      | no          | 3     | 3            | 0        | passes  |
      | no          | 3     | 3            | 1        | fails   |
      | yes         | 2     | 3            | 1        | passes  |
      | yes         | 2     | 3            | 2        | fails   |
      | yes         | 2     | 2            | 1        | fails   |
      | yes         | 7     | 8            | 3        | fails   |

  Scenario Outline: A G train has three unbraked vehicles in a row at most
    Given the train has category "G80"
    And vehicles 1 to 19 have brake "G"
    And vehicles 5 to 7 have brake "isolated"
    And vehicle <vehicle> has brake "<brake>"
    Then it <verdict> article 4.4, rule unbraked-run
    And it shows <run> against 3

    Examples:
      | vehicle | brake    | run | verdict |
      | 9       | isolated | 3   | passes  |
      | 8       | isolated | 4   | fails   |
      | 8       | pipe     | 4   | fails   |

  Scenario: A lawful G train with two groups of three, one of them at the tail
    Given the train has category "G80"
    And vehicles 1 to 19 have brake "G"
    And vehicles 13 to 15 have brake "isolated"
    And vehicles 17 to 19 have brake "isolated"
    Then it passes article 4.4
    And it is outside article 4.4, rule unbraked-vehicles
    And it is outside article 4.4, rule last-braked
    And it breaks no must rule

  Scenario: A G index that is formed in P follows the rule for P trains
    Given the train has category "G80"
    And the train has train_brake "P"
    And vehicles 5 to 7 have brake "isolated"
    Then it fails article 4.4, rule unbraked-vehicles
    And it points at vehicles 5 to 7

  Scenario: A passenger train is not concerned
    Given the train has category "HKV"
    And vehicles 2 to 19 have kind "coach"
    And vehicles 16 to 19 have brake "isolated"
    Then it is outside article 4.4

  Scenario Outline: An isolated distributor is weighed on defaults unless the wagon is described
    Given vehicle 19 has brake_units_isolated "<isolated>"
    And vehicle 19 has brake_units "<distributors>"
    And vehicle 19 has articulated "<articulated>"
    Then it <relies> on the default of brake_units
    And it <relies> on the default of articulated

    Examples:
      | isolated | distributors | articulated | relies        |
      | 1        |              |             | relies        |
      | 1        | 3            | yes         | does not rely |
      | 0        |              |             | does not rely |

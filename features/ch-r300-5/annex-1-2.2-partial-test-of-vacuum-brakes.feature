@ch-r300-5 @article-annex-1-2.2
Feature: annex-1-2.2 Partial test of vacuum brakes
  With vacuum brakes, moving a vehicle's empty-loaded lever calls for a test of that vehicle's brake,
  although 4.3.6 asks for none with air brakes. A partial or a full test serves.

  The steps of the test, and their order, are left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake_system | brake | braked_mass_t |
      | 1     | locomotive | 50     | 13       | vacuum       | R     | 50            |
      | 4     | wagon      | 20     | 10       | vacuum       | P     | 20            |

  Scenario Outline: A moved lever needs at least a partial test
    Given the train has these events:
      | time  | event      | location | cause   | test   |
      | 05:50 | brake_test | Olten    | <cause> | <test> |
    Then it <verdict> article annex-1-2.2

    Examples:
      | cause         | test       | verdict    |
      | lever_changed | partial    | passes     |
      | lever_changed | full       | passes     |
      | lever_changed | simplified | fails      |
      | lever_changed | none       | fails      |
      | tail_detached | none       | is outside |

  Scenario: An air-braked train is not concerned
    Given vehicles 1 to 5 have brake_system "air"
    And the train has these events:
      | time  | event      | location | cause         | test |
      | 05:50 | brake_test | Olten    | lever_changed | none |
    Then it is outside article annex-1-2.2

  Scenario: The test is not assumed
    Given the train has these events:
      | time  | event      | location | cause         |
      | 05:50 | brake_test | Olten    | lever_changed |
    Then it is undecided on article annex-1-2.2
    And it lacks the column test

  Scenario: Without a log nothing is decided
    Then it is undecided on article annex-1-2.2
    And it lacks the column events

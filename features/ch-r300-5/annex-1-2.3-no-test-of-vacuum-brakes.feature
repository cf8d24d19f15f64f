@ch-r300-5 @article-annex-1-2.3
Feature: annex-1-2.3 No test of vacuum brakes
  Working the release valves of vacuum brakes after a long descent calls for no brake test.
  The brake is still checked for leaks.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake_system | brake | braked_mass_t |
      | 1     | locomotive | 50     | 13       | vacuum       | R     | 50            |
      | 4     | wagon      | 20     | 10       | vacuum       | P     | 20            |

  Scenario Outline: The brake is checked for leaks
    Given the train has these events:
      | time  | event      | location | cause         | test | leak_checked |
      | 11:40 | brake_test | Chur     | valve_release | none | <checked>    |
    Then it <verdict> article annex-1-2.3

    Examples:
      | checked | verdict |
      | yes     | passes  |
      | no      | fails   |

  Scenario: No test is due
    Given the train has these events:
      | time  | event      | location | cause         | test | leak_checked |
      | 11:40 | brake_test | Chur     | valve_release | none | yes          |
    Then it is outside article 4.3.2
    And it is outside article 4.3.3
    And it is outside article 4.3.4
    And it breaks no must rule

  Scenario: An air-braked train is not concerned
    Given vehicles 1 to 5 have brake_system "air"
    And the train has these events:
      | time  | event      | location | cause         | test | leak_checked |
      | 11:40 | brake_test | Chur     | valve_release | none | no           |
    Then it is outside article annex-1-2.3

  Scenario: The check is not assumed
    Given the train has these events:
      | time  | event      | location | cause         | test |
      | 11:40 | brake_test | Chur     | valve_release | none |
    Then it is undecided on article annex-1-2.3
    And it lacks the column leak_checked

  Scenario: Without a log nothing is decided
    Then it is undecided on article annex-1-2.3
    And it lacks the column events

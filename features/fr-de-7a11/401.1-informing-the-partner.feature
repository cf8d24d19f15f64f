@fr-de-7a11 @article-401.1
Feature: 401.1 Informing the partner before departure
  A railway that finds, short of the Franco-German border, that a train cannot meet this rulebook
  tells its partner. The partner answers with the rules that will hold beyond the border.
  A train cannot meet the rulebook when it fails one of its must rules, or is excused from one.

  Left out: the rules that the first railway sets itself up to the border. The train here has 70 %.

  Background:
    Given an MA100/G100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 70            |
      | 15    | wagon      | 60     | 15       | 4     | G     | 42            |
    And the train has:
      | international | de_required_pct |
      | interoperable | 65              |

  Scenario Outline: Short of its German percentage, the train leaves with the partner's answer
    Given the train has de_required_pct "71"
    And the train has these events:
      | time  | event     | location | border_crossed | partner_told | agreed     |
      | 06:15 | departure | Woippy   | <crossed>      | <told>       | <answered> |
    Then it <notice> article 401.1, rule partner-told
    And it <answer> article 401.1, rule partner-answers

    Examples:
      | crossed | told | answered | notice     | answer     |
      | no      | yes  | yes      | passes     | passes     |
      | no      | yes  | no       | passes     | fails      |
      | no      | no   | no       | fails      | is outside |
      | yes     | no   | no       | is outside | is outside |

  Scenario: The duty is the same on the German side
    Given the train has:
      | network | de_required_pct |
      | DE      | 71              |
    And the train has these events:
      | time  | event     | location | border_crossed | partner_told |
      | 06:15 | departure | Mannheim | no             | no           |
    Then it fails article 401.1, rule partner-told

  Scenario: It covers faults other than braking
    Given vehicles 2 to 16 have length_m "50"
    And the train has these events:
      | time  | event     | location | border_crossed | partner_told |
      | 06:15 | departure | Woippy   | no             | no           |
    Then it fails article 401.1, rule partner-told

  Scenario Outline: A Fahrplanmitteilung does not replace the notice
    Given the train has:
      | de_required_pct | de_timetable_notice |
      | 71              | yes                 |
    And the train has these events:
      | time  | event     | location | border_crossed | partner_told | agreed |
      | 06:15 | departure | Woippy   | no             | <told>       | <told> |
    Then it is excused from article 202, rule german-percentage
    And it <verdict> article 401.1

    Examples:
      | told | verdict |
      | yes  | passes  |
      | no   | fails   |

  Scenario: A train that meets its percentage exactly has nothing to tell
    Given the train has de_required_pct "70"
    And the train has these events:
      | time  | event     | location | border_crossed | partner_told |
      | 06:15 | departure | Woippy   | no             | no           |
    Then it is outside article 401.1
    And it breaks no must rule

  Scenario Outline: What the log leaves out is not assumed
    Given the train has de_required_pct "71"
    And the train has these events:
      | time  | event     | location | border_crossed | partner_told | agreed |
      | 06:15 | departure | Woippy   | <crossed>      | <told>       |        |
    Then it is undecided on article 401.1
    And it lacks the column <column>

    Examples:
      | crossed | told | column         |
      |         | no   | border_crossed |
      | no      |      | partner_told   |
      | no      | yes  | agreed         |

  Scenario: A train that may or may not meet its percentage is undecided
    Given the train has de_required_pct ""
    And the train has these events:
      | time  | event     | location | border_crossed | partner_told |
      | 06:15 | departure | Woippy   | no             | no           |
    Then it is undecided on article 401.1

  Scenario: The log has no departure
    Given the train has no events
    Then it is outside article 401.1

  Scenario: Without a log nothing is decided
    Then it is undecided on article 401.1
    And it lacks the column events

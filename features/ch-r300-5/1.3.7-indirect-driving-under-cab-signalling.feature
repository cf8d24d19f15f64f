@ch-r300-5 @article-1.3.7
Feature: 1.3.7 Indirect driving under cab signalling
  Here indirect driving takes the infrastructure manager's leave, unless the train is a rescue,
  fire-fighting or lifesaving one. Any other failure is not enough.
  The driver enters a brake ratio that is 20 % lower than the train's. That is read as a fifth of
  the ratio, not twenty points.
  The notice to the driver is checked under 1.2.2. Left out are the manager's limit on the distance
  from the front to the driver's cab, and the messages between driver and guide. A train in the
  Reversing mode is entered as driven directly.

  Background:
    Given an A95 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | brake | braked_mass_t |
      | 4     | coach      | hauled   | 50     | 25       | R     | 50            |
      | 1     | locomotive | traction | 100    | 20       | R     | 100           |

  Scenario Outline: It takes leave, rescue trains apart
    Given the train has:
      | line_signalling | conduct   | manager_consent | rescue   | push_pull_failed |
      | <signalling>    | <conduct> | <leave>         | <rescue> | <failure>        |
    Then it <verdict> article 1.3.7, rule indirect-authorised

    Examples:
      | signalling    | conduct        | leave | rescue | failure | verdict    |
      | cab           | indirect       | yes   | no     | no      | passes     |
      | cab           | indirect       | no    | no     | no      | fails      |
      | cab           | indirect_radio | no    | no     | no      | fails      |
      | cab           | indirect       | no    | yes    | no      | passes     |
      | cab           | indirect       | no    | no     | yes     | fails      |
      | cab           | direct         | no    | no     | no      | is outside |
      | lineside_etcs | indirect       | no    | no     | no      | is outside |

  Scenario Outline: The ratio entered is at most four fifths of the train's
    Given vehicle 5 has braked_mass_t "<locomotive>"
    And the train has:
      | line_signalling | conduct   | etcs_braked_pct |
      | <signalling>    | <conduct> | <entered>       |
    Then its braked percentage is <ratio>
    And it <verdict> article 1.3.7, rule entered-ratio

    Examples:
      | signalling    | conduct        | locomotive | ratio | entered | verdict    |
      | cab           | indirect       | 100        | 100   | 79      | passes     |
      | cab           | indirect       | 100        | 100   | 80      | passes     |
      | cab           | indirect       | 100        | 100   | 81      | fails      |
      | cab           | indirect_radio | 160        | 120   | 96      | passes     |
      | cab           | indirect_radio | 160        | 120   | 97      | fails      |
      | cab           | direct         | 100        | 100   | 100     | is outside |
      | lineside_etcs | indirect       | 100        | 100   | 100     | is outside |

  Scenario: Neither the leave nor the entry is assumed
    Given the train has line_signalling "cab"
    And the train has conduct "indirect"
    Then it is undecided on article 1.3.7, rule indirect-authorised
    And it lacks the column manager_consent
    And it is undecided on article 1.3.7, rule entered-ratio
    And it lacks the column etcs_braked_pct

@ch-r300-5 @article-1.3.5
Feature: 1.3.5 Assistance in the body
  This concerns a working machine with its own driver and other vehicles on both sides of it.
  Under cab signalling the infrastructure manager has to agree to it.
  It must also be placed so that it only pulls. That depends on the effort of each machine, which
  is not recorded, and is left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | traction | 84     | 19       | 4     | G     | 80            |
      | 8     | wagon      | hauled   | 60     | 15       | 4     | P     | 50            |
      | 1     | locomotive | traction | 84     | 19       | 4     | P     | 80            |
      | 8     | wagon      | hauled   | 60     | 15       | 4     | P     | 50            |

  Scenario: Under lineside signals the train is lawful as it is
    Then it is outside article 1.3.5
    And it breaks no must rule

  Scenario Outline: Under cab signalling, a manned machine in the body needs assent
    Given the train has line_signalling "<signalling>"
    And the train has manager_consent "<assent>"
    And vehicle 10 has role "<role>"
    And vehicle 10 has remote_controlled "<remote>"
    Then it <verdict> article 1.3.5

    Examples:
      | signalling    | role     | remote | assent | verdict    |
      | cab           | traction | no     | yes    | passes     |
      | cab           | traction | no     | no     | fails      |
      | cab           | traction | yes    | no     | is outside |
      | cab           | hauled   |        | no     | is outside |
      | lineside_etcs | traction | no     | no     | is outside |

  Scenario: The assent is not assumed
    Given the train has line_signalling "cab"
    And vehicle 10 has remote_controlled "no"
    Then it is undecided on article 1.3.5
    And it lacks the column manager_consent

  Scenario: A machine that may be remote-controlled is not accused
    Given the train has line_signalling "cab"
    And the train has manager_consent "no"
    Then it is undecided on article 1.3.5
    And it lacks the column remote_controlled

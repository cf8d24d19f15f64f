@ch-r300-5 @article-1.3.4
Feature: 1.3.4 Assistance at the head
  When two or more machines at the front each have their own driver, the foremost one is in charge
  of the train. Machines worked in multiple count as one (1.3.1), and are not concerned.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 2     | locomotive | 84     | 19       | 4     | G     | 80            |
      | 15    | wagon      | 60     | 15       | 4     | P     | 50            |

  Scenario: A double-headed train is lawful
    Then it breaks no must rule

  Scenario: With a driver on each machine, the first one leads
    Given vehicles 1 to 2 have remote_controlled "no"
    Then it passes article 1.3.4

  Scenario: The drivers may not all be behind the first machine
    Given an A75 train on the CH network, made of:
      | count | kind       | remote_controlled |
      | 1     | locomotive | yes               |
      | 2     | locomotive | no                |
      | 15    | wagon      |                   |
    Then it fails article 1.3.4
    And it points at vehicles 1

  Scenario: Whether the second machine has a driver is not assumed
    Then it is undecided on article 1.3.4
    And it lacks the column remote_controlled

  Scenario: Two machines in multiple are one
    Given vehicle 1 has remote_controlled "no"
    And vehicle 2 has remote_controlled "yes"
    Then it is outside article 1.3.4

  Scenario: A dead machine does not assist
    Given vehicle 2 has role "hauled"
    Then it is outside article 1.3.4

  Scenario: A pair in multiple, driven indirectly from the second machine
    Given an A75 train on the CH network, made of:
      | count | kind       | remote_controlled |
      | 1     | locomotive | yes               |
      | 1     | locomotive | no                |
      | 15    | wagon      |                   |
    And the train has conduct "indirect"
    And the train has manager_consent "yes"
    Then it is outside article 1.3.4

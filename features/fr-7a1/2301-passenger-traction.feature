@fr-7a1 @article-2301
Feature: 2301 Traction of a passenger train
  As a rule a passenger train has one working machine, or two (in multiple or with a driver
  each), and they can reach the speed of its index. The text says "normalement", so a train
  that departs from this breaks no must rule here. Article 2501 sets the speed that follows.

  Scenario Outline: One or two machines work
    Given a V120 train on the FR network, made of:
      | count      | kind       |
      | <machines> | locomotive |
      | 8          | coach      |
    Then it <verdict> article 2301, rule working-machines

    Examples:
      | machines | verdict |
      | 1        | passes  |
      | 2        | passes  |
      | 3        | fails   |

  Scenario: A hauled machine is not a working one
    Given a V120 train on the FR network, made of:
      | count | kind       | role     |
      | 2     | locomotive | traction |
      | 1     | locomotive | hauled   |
      | 8     | coach      | hauled   |
    Then it passes article 2301, rule working-machines

  Scenario Outline: The machine can reach the speed of the index
    Given a <category> train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive | <speed>       |
      | 8     | coach      | 200           |
    Then it <verdict> article 2301, rule traction-speed

    Examples:
      | category | speed | verdict |
      | V200     | 200   | passes  |
      | V200     | 199   | fails   |
      | R160     | 160   | passes  |
      | R160     | 159   | fails   |
      | V140     | 140   | passes  |
      | V140     | 139   | fails   |
      | V120     | 120   | passes  |
      | V120     | 119   | fails   |

  Scenario: The second machine must be fit too
    Given a V140 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive | 140           |
      | 1     | locomotive | 130           |
      | 8     | coach      | 160           |
    Then it fails article 2301, rule traction-speed
    And it points at vehicles 2

  Scenario: A slow machine is lawful if the train keeps to its speed
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | 100           | 140           |
      | 8     | coach      | 50     | 25       | R     | 75            | 160           |
    And the train has speed_kmh "140"
    And the train has remarks ""
    Then it fails article 2301, rule traction-speed
    And it breaks no must rule

  Scenario: A machine of unknown speed leaves the rule undecided
    Given a V160 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive |               |
      | 8     | coach      | 160           |
    Then it is undecided on article 2301, rule traction-speed
    And it lacks the column max_speed_kmh

  Scenario: A goods train is outside the article
    Given an MA100 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 3     | locomotive | 90            |
      | 20    | wagon      | 100           |
    Then it is outside article 2301

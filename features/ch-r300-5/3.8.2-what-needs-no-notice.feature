@ch-r300-5 @article-3.8.2
Feature: 3.8.2 What needs no notice
  Drivers need no notice to slow down for their own working machines, whether these are slower than
  the train's speed, damaged, or placed so as to require it. They speed up again unprompted too.
  So a speed above that of a working machine is no fault, while one above that of a hauled machine
  breaks 1.4.1. The article has no verdict of its own.

  Background:
    Given an A95 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 80     | 19       | 4     | 140           | R     | 100           |
      | 1     | locomotive | traction | 80     | 19       | 4     | 100           | R     | 100           |
      | 10    | wagon      | hauled   | 40     | 15       | 4     | 120           | P     | 40            |
    And the train has speed_kmh "120"

  Scenario: A slow working machine lowers the speed without any notice
    Given the train has driver_notified "no"
    Then it passes article 1.4.1, rule vehicle-speed
    And it passes article 3.7.2, rule category-speed
    And it breaks no must rule
    And its highest speed is 100 km/h

  Scenario: The same machine, hauled, is part of the load
    Given vehicle 2 has role "hauled"
    Then it fails article 1.4.1, rule vehicle-speed
    And it shows 120 against 100

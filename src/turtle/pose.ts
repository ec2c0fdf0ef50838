import { Rotation } from './rotation';
import { ROOT } from './skeleton';

export const NO_TUBE = -2;

/** All that a bracket saves and restores. */
export class Pose {
  x = 0;
  y = 0;
  z = 0;
  readonly rotation = new Rotation();
  /** The node at whose end the turtle stands. */
  node = ROOT;
  width = 1;
  color = 0;
  scale = 1;
  /** -1 while left and right are swapped. */
  hand = 1;
  /** The second heading, in degrees to the left of +y. */
  bearing = 0;
  /** How far the turtle has come from the root. */
  distance = 0;
  /** One for each tropism. It is shared between poses, so replace it rather than change it. */
  elasticities: number[] = [];
  /** The last control point of the stem being led through points, and the width there. */
  tube = NO_TUBE;
  tubeWidth = 0;

  copy(other: Pose): void {
    this.x = other.x;
    this.y = other.y;
    this.z = other.z;
    this.rotation.copy(other.rotation);
    this.node = other.node;
    this.width = other.width;
    this.color = other.color;
    this.scale = other.scale;
    this.hand = other.hand;
    this.bearing = other.bearing;
    this.distance = other.distance;
    this.elasticities = other.elasticities;
    this.tube = other.tube;
    this.tubeWidth = other.tubeWidth;
  }
}

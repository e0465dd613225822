/**
 * The heat that rooms need, against what their products give.
 *
 * <p>A product heats its room if it calculates a {@code HeatOutput} from a {@code RoomTemperature}. So a boiler does
 * not heat the room that it stands in.
 */
package org.plenum.ifc.loads;

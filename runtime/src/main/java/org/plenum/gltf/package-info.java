/** Writes a product's body as binary glTF 2.0, for viewers and web pages. Start at {@link org.plenum.gltf.Gltf}. */
package org.plenum.gltf;

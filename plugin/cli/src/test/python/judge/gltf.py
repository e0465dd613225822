"""Says what trimesh reads in glTF files: `python -m judge.gltf FILE...`."""

import json
import sys
from typing import Any

import numpy as np
import trimesh


def describe(file: str) -> dict[str, Any]:
    scene = trimesh.load_scene(file)
    meshes = list(scene.geometry.values())
    cosines = [np.einsum("fci,fi->fc", mesh.vertex_normals[mesh.faces], mesh.face_normals) for mesh in meshes]
    return {
        "nodes": sorted(scene.graph.nodes),
        "colours": [mesh.visual.material.baseColorFactor.tolist() for mesh in meshes],
        "leastCosine": float(min(cosine.min() for cosine in cosines)),
        "volume": float(sum(mesh.volume for mesh in meshes)),
        "bounds": scene.bounds.flatten().tolist(),
    }


if __name__ == "__main__":
    json.dump([describe(file) for file in sys.argv[1:]], sys.stdout, indent=1)

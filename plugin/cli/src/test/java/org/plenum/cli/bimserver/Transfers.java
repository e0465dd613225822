package org.plenum.cli.bimserver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;

/** Single uses of {@link RemoteProject}, as the administrator unless a login is given. */
final class Transfers {
    private Transfers() {}

    static RemoteProject open(String address) {
        return open(address, TestServer.administrator());
    }

    static RemoteProject open(String address, Map<String, String> login) {
        return RemoteProject.open(ProjectAddress.parse(address), login);
    }

    static Revision push(Path file, String project) {
        return push(file, TestServer.address(project), TestServer.administrator());
    }

    static Revision push(Path file, String address, Map<String, String> login) {
        try (RemoteProject project = open(address, login)) {
            return project.push(file, "A test");
        }
    }

    static String pull(String project, Path folder) throws IOException {
        return pull(TestServer.address(project), folder, TestServer.administrator());
    }

    static String pull(String address, Path folder, Map<String, String> login) throws IOException {
        Path file = folder.resolve("pulled.ifc");
        try (RemoteProject project = open(address, login)) {
            project.pull(file);
        }
        return Files.readString(file);
    }
}

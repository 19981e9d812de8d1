package org.aqualife.app.control;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Set;

/** A folder that only this process's user can enter. Not every system heeds the permissions of a socket itself. */
public final class PrivateFolder {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private PrivateFolder() {}

    /** Makes the folder, or takes over one of this user's. Fails if it cannot be made private. */
    public static void make(Path folder) throws IOException {
        try {
            if (POSIX) {
                Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            } else {
                Files.createDirectory(folder);
            }
        } catch (FileAlreadyExistsException fromAnEarlierRun) {
            // The checks below apply to an existing folder too.
        }
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS) || isAnotherUsers(folder)) {
            throw new IOException(folder + " is not a folder of this user's");
        }
        if (POSIX) {
            Files.setPosixFilePermissions(folder, OWNER_ONLY);
            // A memory stick or a network share may accept the change and ignore it.
            if (!Files.getPosixFilePermissions(folder).equals(OWNER_ONLY)) {
                throw new IOException(folder + " cannot be made private");
            }
        } else {
            admitOnlyThisUser(folder);
        }
    }

    /** On Windows an administrator's files belong to a group, so there the access list alone decides. */
    static boolean isAnotherUsers(Path folder) throws IOException {
        return POSIX && !Files.getOwner(folder, NOFOLLOW_LINKS).equals(user());
    }

    static UserPrincipal user() throws IOException {
        // In a container the user often has a number and no name.
        Path self = Path.of("/proc/self");
        return POSIX && Files.exists(self)
                ? Files.getOwner(self)
                : FileSystems.getDefault()
                        .getUserPrincipalLookupService()
                        .lookupPrincipalByName(System.getProperty("user.name"));
    }

    private static void admitOnlyThisUser(Path folder) throws IOException {
        AclFileAttributeView access = Files.getFileAttributeView(folder, AclFileAttributeView.class);
        if (access == null) {
            throw new IOException(folder + " cannot be made private");
        }
        access.setAcl(List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user())
                .setPermissions(AclEntryPermission.values())
                .setFlags(AclEntryFlag.FILE_INHERIT)
                .build()));
    }
}

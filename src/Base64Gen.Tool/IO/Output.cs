using System.Globalization;

namespace Base64Gen.Tool.IO;

/// <summary>Where a result goes. A regular file changes only on <see cref="Commit"/>; all else is written at once.</summary>
internal sealed class Output(Channel channel, string name, IDisposable? owned = null) : ForwardStream(FileAccess.Write)
{
    private const int MostLinks = 40;

    public bool IsTerminal => channel.IsTerminal;

    public static Output Open(string? path, Host host)
    {
        if (path is null or "-")
            return new Output(host.Output, "standard output");
        try
        {
            return OpenPath(path);
        }
        catch (Exception failure) when (FileFailure.Is(failure))
        {
            throw FileFailure.Of("write", path, failure);
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            channel.Stream.Write(buffer);
        }
        catch (Exception failure) when (FileFailure.Is(failure))
        {
            throw FileFailure.Of("write", name, failure);
        }
    }

    public void Commit()
    {
        try
        {
            (owned as PendingFile)?.Commit();
        }
        catch (Exception failure) when (FileFailure.Is(failure))
        {
            throw FileFailure.Of("write", name, failure);
        }
    }

    protected override void Dispose(bool disposing)
    {
        owned?.Dispose();
        base.Dispose(disposing);
    }

    private static Output OpenPath(string path)
    {
        string target = FollowLinks(path);
        if (DescriptorOf(target) is int descriptor)
            return new Output(DescriptorStream.Open(descriptor), path);

        FileStream? existing = OpenExisting(target);
        if (existing is not null && !IsRegular(existing, target))
            return new Output(new Channel(existing, Posix.IsTerminal(existing.SafeFileHandle)), path, existing);

        using (existing)
        {
            var pending = new PendingFile(target, existing?.SafeFileHandle);
            return new Output(new Channel(pending.Stream, false), path, pending);
        }
    }

    /// <summary>
    /// Opening the file for writing changes nothing in it, but fails if it is read-only. A rename alone would replace such a file.
    /// </summary>
    private static FileStream? OpenExisting(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private static bool IsRegular(FileStream file, string path) =>
        Posix.StatusOf(file.SafeFileHandle)?.IsRegular ?? (file.CanSeek && Path.GetDirectoryName(path) != "/dev");

    /// <summary>The file that a path leads to, whether or not it exists, so that the links on the way stay links.</summary>
    private static string FollowLinks(string path)
    {
        for (int links = 0; links < MostLinks; links++)
        {
            string given = Path.GetDirectoryName(path) ?? path;
            string folder = Posix.RealFolder(given == "" ? "." : given);
            path = Path.Join(folder, Path.GetFileName(path));
            if (DescriptorOf(path) is not null || new FileInfo(path).LinkTarget is not { } link)
                return path;
            path = Path.Combine(folder, link);
        }

        throw new IOException("Its symbolic links form a loop");
    }

    /// <summary>/dev/stdout and the shell's >(...) lead to a descriptor, which may be open for appending.</summary>
    private static int? DescriptorOf(string path)
    {
        string? folder = Path.GetDirectoryName(path);
        if (folder != "/dev/fd" && folder != $"/proc/{Environment.ProcessId}/fd")
            return null;
        return int.TryParse(Path.GetFileName(path), NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
    }
}

using Microsoft.Win32.SafeHandles;

namespace Base64Gen.Tool.IO;

/// <summary>A temporary file beside the target, which takes its place in one step or is deleted.</summary>
internal sealed class PendingFile : IDisposable
{
    private const UnixFileMode SpecialBits = UnixFileMode.SetUser | UnixFileMode.SetGroup | UnixFileMode.StickyBit;

    private readonly string _target;
    private readonly string _path;
    private readonly UnixFileMode? _mode;
    private readonly Posix.FileStatus? _status;
    private readonly Interruption _interruption;

    /// <param name="target">The path that the file is to have.</param>
    /// <param name="existing">The file that is there now, whose permissions and owner are kept.</param>
    public PendingFile(string target, SafeFileHandle? existing)
    {
        _target = target;
        _path = Path.Join(Path.GetDirectoryName(target), $".base64gen-{Path.GetRandomFileName()}");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Share = FileShare.Delete,
            BufferSize = 0,
        };
        if (existing is not null && !OperatingSystem.IsWindows())
        {
            _mode = File.GetUnixFileMode(existing) & ~SpecialBits;
            _status = Posix.StatusOf(existing);

            // The target may be a private key, so nobody else may read the temporary file.
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        _interruption = new Interruption(Delete);
        try
        {
            Stream = new FileStream(_path, options);
        }
        catch (UnauthorizedAccessException failure)
        {
            throw new IOException("No file may be created in its folder", failure);
        }
    }

    public FileStream Stream { get; }

    public void Commit()
    {
        if (_status is { } status)
            Posix.CopyOwner(status, Stream.SafeFileHandle);
        if (_mode is { } mode && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(Stream.SafeFileHandle, mode);
        Stream.Dispose();

        // On Windows only Replace keeps the access list.
        if (OperatingSystem.IsWindows() && File.Exists(_target))
            File.Replace(_path, _target, null);
        else
            File.Move(_path, _target, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        Delete();
        _interruption.Dispose();
    }

    private void Delete()
    {
        try
        {
            File.Delete(_path);
        }
        catch (Exception failure) when (FileFailure.Is(failure))
        {
            // The failure that led here is the one to report.
        }
    }
}

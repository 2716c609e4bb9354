using System.Runtime.InteropServices;

namespace Base64Gen.Tool.IO;

/// <summary>Words a failed file operation with the name that the user gave, where .NET would name a temporary file.</summary>
internal static class FileFailure
{
    public static bool Is(Exception failure) =>
        failure is (IOException or UnauthorizedAccessException) and not ClosedPipeException;

    public static IOException Of(string action, string name, Exception failure)
    {
        string reason = failure switch
        {
            FileNotFoundException => "There is no such file",
            DirectoryNotFoundException => "There is no such folder",
            PathTooLongException => "The name is too long",
            UnauthorizedAccessException when Directory.Exists(name) => "It is a folder",
            UnauthorizedAccessException { InnerException: IOException { HResult: > 0 } inner } =>
                Marshal.GetPInvokeErrorMessage(inner.HResult),

            // On Unix a positive HResult is the errno.
            IOException { HResult: > 0 } => Marshal.GetPInvokeErrorMessage(failure.HResult),
            _ => failure.Message.TrimEnd('.'),
        };
        return new IOException($"Cannot {action} {name}: {reason}.", failure);
    }
}

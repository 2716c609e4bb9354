using System.Text.Json;

namespace Base64Gen.Json;

/// <summary>Makes a <see cref="JsonException"/> to whose message the serializer adds the path, as it does to its own.</summary>
internal static class JsonFailure
{
    public static JsonException WithPath(string message, Exception? cause = null)
    {
        var failure = new JsonException(message, cause);
        try
        {
            AppendPathInformation(failure, true);
        }
        catch (MissingMethodException)
        {
            // On a runtime without the switch, the path is still in the exception's Path.
        }

        return failure;
    }

    // There is no good public way to get the path added. Omitting the message loses the cause, and a subclass changes the type
    // thrown.
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_AppendPathInformation")]
    private static extern void AppendPathInformation(JsonException exception, bool value);
}

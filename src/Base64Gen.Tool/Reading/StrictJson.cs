using System.Text.Json;
using System.Text.Unicode;

namespace Base64Gen.Tool.Reading;

internal static class StrictJson
{
    /// <summary>Gives null unless the bytes are JSON that can be written again unchanged. Half a surrogate pair cannot be.</summary>
    public static JsonElement? Parse(byte[] bytes)
    {
        try
        {
            JsonElement json = JsonElement.Parse(bytes);
            using var trial = new Utf8JsonWriter(Stream.Null);
            json.WriteTo(trial);
            return Utf8.IsValid(bytes) ? json : null;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }
}

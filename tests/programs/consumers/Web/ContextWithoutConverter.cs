using System.Text.Json.Serialization;

/// <summary>Lacks the converter, to show that the packed analyzer runs and that its warning fails no build.</summary>
[JsonSerializable(typeof(OwnId))]
internal sealed partial class ContextWithoutConverter : JsonSerializerContext;

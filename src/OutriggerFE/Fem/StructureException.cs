namespace OutriggerFE.Fem;

/// <summary>The structure cannot be solved. The message names the degree of freedom at fault.</summary>
internal sealed class StructureException(string message) : Exception(message);

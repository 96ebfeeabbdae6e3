/** The entry of the layout worker. */
export {};
